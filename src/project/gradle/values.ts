/** The values of expressions in a Gradle script, as far as literals and plain variables give them. */
import { append } from '../../source/collections';
import type { Setting } from '../setting';
import type { Entry, Script } from './script';
import { is, isGroup, split, type Item, type Token } from './tokens';

/** Names that lead to a project's properties, and add nothing to the name of one. */
const HOLDERS =
  /^(?:ext|extra|project|rootProject|parent|properties|buildscript|allprojects|subprojects|this|providers)$/;
const CONDITIONS = /^(?:if|else|try)$/;
/** Calls that give back what they are called on or with, in another type. */
const CONVERSIONS =
  /^(?:get|getOrElse|toString|toInt|toInteger|asInt|majorVersion|toVersion|of|fromTarget|parseInt|valueOf|extra|String|Integer|JavaVersion|JavaLanguageVersion|JvmTarget|org|gradle|api)$/;
const LOOKUPS = /^(?:property|findProperty|getProperty|gradleProperty|get)$/;

/** A dotted name as a variable is known by: `rootProject.ext.jdk['version'].toString()` is `jdk.version`. */
const keyOf = (names: string[]): string =>
  names.filter((name) => !HOLDERS.test(name) && !CONVERSIONS.test(name) && !LOOKUPS.test(name)).join('.');

/** The names in an expression that is one chain of dots, calls and keys. None for any other. */
function chainOf(items: Item[]): string[] {
  const names = items.map((item, i) => {
    const [key] = isGroup(item) ? item.items : [];
    if (item.kind === 'word') return i === 0 || is(items[i - 1], '.', '?.') ? [item.text] : undefined;
    if (is(item, '.', '?.', '!') || (item.kind === '(' && !key)) return [];
    const previous = items[i - 1] as Token | undefined;
    const isLookup = item.kind === '[' || (item.kind === '(' && LOOKUPS.test(previous?.text ?? ''));
    return isLookup && previous && key?.kind === 'string' ? [key.text] : undefined;
  });
  return names.includes(undefined) ? [] : (names.flat() as string[]);
}

const onlyConverts = (items: Item[]): boolean =>
  chainOf(items).length > 0 && chainOf(items).every((name) => CONVERSIONS.test(name));

/** The variables that an expression refers to, also from within strings. */
export function referencesIn(items: Item[]): string[] {
  const chains: Item[][] = [];
  for (const [i, item] of items.entries()) {
    const last = chains.at(-1);
    if (last && items[i - 1] === last.at(-1) && chainOf([...last, item]).length > 0) last.push(item);
    else if (item.kind === 'word' && !is(items[i + 1], ':')) chains.push([item]);
  }
  const inTemplates = items.flatMap((item) => (item.kind === 'string' && item.isTemplate ? holesIn(item.text) : []));
  return [
    ...chains.map((chain) => keyOf(chainOf(chain))),
    ...inTemplates.map(({ key }) => key),
    ...items.flatMap((item) => (item.kind === '(' || item.kind === '[' ? referencesIn(item.items) : [])),
  ].filter(Boolean);
}

const holesIn = (template: string): { written: string; key: string }[] =>
  Array.from(template.matchAll(/(?<!\\)\$(?:\{([^}]*)\}|(\w+(?:\.[a-zA-Z_]\w*)*))/g), ([written, braced, plain]) => ({
    written,
    key: keyOf((braced ?? plain).match(/\w+/g) ?? []),
  }));

export interface Definition {
  name: string;
  value: Item[];
  entry: Entry;
}

/** The variables that an entry defines: itself, or each key if its value is a map. */
export function definitionsBy(entry: Entry): Definition[] {
  const within = (name: string, value: Item[]): Definition[] => {
    const [first] = value;
    const list = value.length === 1 && first.kind === '[' ? first : is(first, 'mapOf') ? value[1] : undefined;
    const pairs = list && isGroup(list) ? split(list.items, ',').filter((pair) => is(pair[1], ':', 'to')) : [];
    if (pairs.length === 0) return [{ name, value, entry }];
    return pairs.flatMap(([key, , ...rest]) => within(`${name}.${(key as Token).text}`, rest));
  };
  // `val name by project` only reads a property of that name.
  const isRead = entry.value.length === 1 && is(entry.value[0], 'project', 'extra', 'settings');
  // A declared variable goes by its own name inside its block, and as `Versions.java` outside of an object.
  const names = new Set([nameOf(entry), ...(entry.isDeclared ? [entry.name] : [])]);
  return entry.isAssigned && !isRead ? [...names].flatMap((name) => within(name, entry.value)) : [];
}

const nameOf = ({ path }: Entry): string =>
  keyOf(path.map(({ name }) => name).filter((name) => !CONDITIONS.test(name)));

/** Bounds for variables that are defined by each other. */
const [DEEPEST, MOST_VALUES] = [6, 50];

export class Variables {
  private readonly defined = new Map<string, Definition[]>();

  /**
   * @param entries in the order in which Gradle comes to them
   * @param given from `gradle.properties` and the version catalog
   */
  constructor(
    entries: Entry[],
    private readonly given: (name: string) => Setting[],
  ) {
    for (const definition of entries.flatMap(definitionsBy)) append(this.defined, definition.name, definition);
  }

  /** Each value that an expression may have. One that cannot be worked out is its own text, with no offset. */
  valuesOf(written: Item[], script: Script, via: Setting['via'] = []): Setting[] {
    const [items] = split(written, 'as');
    const [first] = items;
    if (!first) return [];
    const at = { ...script.settingOf(first), via };
    if (first.kind === '{' && items.length === 1) return this.valuesOf(first.items, script, via);
    const isLiteral = first.kind === 'string' || first.kind === 'number';
    if (isLiteral && onlyConverts([{ ...first, kind: 'word', text: 'get' }, ...items.slice(1)]))
      return first.isTemplate ? this.filled(at, script) : [at];
    const chain = chainOf(items);
    const constant = items.findLast((item) => item.kind === 'word' && /^(?:VERSION|JVM)_\d/.test(item.text));
    if (constant && chain.length > 0) return [{ ...script.settingOf(constant), via }];
    const call = items.filter(isGroup).find((group) => group.kind === '(' && group.items.length > 0);
    if (call && chain.length === 0 && (items.length === 1 || onlyConverts(items.filter((item) => item !== call))))
      return this.valuesOf(call.items, script, via);
    const [condition, branches] = split(items, '?');
    const choices = is(first, 'if')
      ? split(items.slice(2), 'else')
      : branches
        ? split(branches, ':')
        : split(condition, '?:');
    if (choices.length > 1)
      return choices.flatMap((choice) => this.valuesOf(choice, script, via)).slice(0, MOST_VALUES);
    const known = chain.length > 0 ? this.named(keyOf(chain), at, script) : [];
    const text = chain.join('.') || `${at.value}…`;
    return known.length > 0 ? known : [{ ...at, value: text, offset: undefined }];
  }

  /** The values of a variable: the last one that it is sure to be given, and any that a later condition gives it. */
  private named(name: string, at: Setting, script: Script): Setting[] {
    const { via: earlier = [] } = at;
    if (earlier.length >= DEEPEST || earlier.some(({ property }) => property === name)) return [];
    const via = [...earlier, { property: name, at }];
    // `level = rootProject.level` does not refer to itself.
    const isOwn = ({ entry, value }: Definition): boolean => entry.script === script && value[0]?.start === at.offset;
    const isOutOfScope = ({ entry, value }: Definition): boolean =>
      entry.isDeclared && entry.script === script && (value[0]?.start ?? 0) > (at.offset ?? Infinity);
    const all = (this.defined.get(name) ?? []).filter((definition) => !isOwn(definition) && !isOutOfScope(definition));
    const own = all.filter(({ entry }) => entry.script === script);
    const candidates = own.length > 0 ? own : all;
    const certain = candidates.findLastIndex(({ entry }) => !entry.path.some((step) => CONDITIONS.test(step.name)));
    return [
      ...(certain < 0 ? this.given(name).map((setting) => ({ ...setting, via })) : []),
      ...candidates.slice(Math.max(0, certain)).flatMap(({ value, entry }) => this.valuesOf(value, entry.script, via)),
    ];
  }

  private filled(template: Setting, script: Script): Setting[] {
    const holes = holesIn(template.value);
    if (holes.length === 0) return [template];
    const whole = holes[0].written === template.value ? this.named(holes[0].key, template, script) : [];
    const value = holes.reduce(
      (text, { written, key }) =>
        text.replace(written, () => this.named(key, template, script).at(-1)?.value ?? written),
      template.value,
    );
    return whole.length > 0 ? whole : [{ ...template, value, offset: undefined }];
  }
}
