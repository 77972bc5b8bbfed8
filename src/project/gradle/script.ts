/**
 * A Gradle script as a list of entries: what is set or called, inside which blocks. Scripts are programs, and are never
 * run. These three all give the path `java`, `sourceCompatibility` and the value `1.6`:
 *
 *     java { sourceCompatibility = 1.6 }      java.sourceCompatibility 1.6      java.setSourceCompatibility(1.6)
 */
import { once } from '../../source/collections';
import { locator } from '../../source/lines';
import type { Setting } from '../setting';
import { is, isGroup, readTokens, split, type Group, type Item, type Token } from './tokens';

/** One name on the way to an entry, such as `project(':a')` or `withType<JavaCompile>`. */
export interface Step {
  name: string;
  args: Item[];
}

/** The names of two steps that a script does not spell: a list such as `[a, b].each`, and the body of a function or closure. */
export const [LIST, FUNCTION] = ['[…]', '{…}'];

export interface Entry {
  script: Script;
  /** The blocks around it, and then its own dotted name. */
  path: Step[];
  /** The name of the last step. */
  name: string;
  value: Item[];
  /** Set for `name = value`, which may define a variable. */
  isAssigned: boolean;
  /** Set where `def`, `val` or a type shows that it does. */
  isDeclared: boolean;
}

export interface Script {
  file: string;
  entries: Entry[];
  settingOf(item: Item): Setting;
}

export function readScript(file: string, text: string | undefined): Script | undefined {
  if (text === undefined) return undefined;
  const locate = once(() => locator(text));
  const script: Script = {
    file,
    entries: [],
    settingOf: (item) => ({
      value: isGroup(item) ? item.kind : item.text,
      file,
      line: locate()(item.start).line,
      offset: item.start,
    }),
  };
  const add = (path: Step[], value: Item[], isAssigned: boolean, isDeclared = false): unknown =>
    path.length > 0 &&
    script.entries.push({ script, path, name: path[path.length - 1].name, value, isAssigned, isDeclared });

  /** @param aliases the names of closure parameters, which stand for what their block is about */
  function readBlock(items: Item[], outer: Step[], aliases: string[]): void {
    const arrow = items.findIndex((item) => item.kind !== 'word' && !is(item, ',', ':', '.'));
    const parameters = is(items[arrow], '->') ? (items.slice(0, arrow) as Token[]).map((word) => word.text) : [];
    for (const statement of statementsIn(parameters.length > 0 ? items.slice(arrow + 1) : items))
      readStatement(statement, outer, [...aliases, ...parameters]);
  }

  function readBlocksIn(items: Item[], outer: Step[], aliases: string[]): void {
    for (const group of items.filter(isGroup))
      (group.kind === '{' ? readBlock : readBlocksIn)(group.items, outer, aliases);
  }

  function readStatement(statement: Item[], outer: Step[], aliases: string[]): void {
    const items = withoutDeclaration(statement);
    const steps: Step[] = [];
    const path = (): Step[] => [...outer, ...steps.filter(({ name }, i) => i > 0 || !aliases.includes(name))];
    let at = 0;
    for (let item = items[0]; item; item = items[++at]) {
      const last = steps.at(-1);
      const closing = is(item, '<') ? items.findIndex((each, i) => i > at && is(each, '>')) : -1;
      if ((item.kind === 'word' || item.kind === 'string') && (at === 0 || is(items[at - 1], '.', '?.', '*.')))
        steps.push({ name: item.text, args: [] });
      else if (at === 0 && item.kind === '[') steps.push({ name: LIST, args: item.items });
      else if (last && closing > 0) [last.args, at] = [items.slice(at + 1, closing), closing];
      else if (last && item.kind === '(') last.args = [...last.args, ...item.items];
      else if (last && isKey(item)) steps.push({ name: (item.items[0] as Token).text, args: [] });
      else if (item.kind === '{') readBlock(item.items, path(), aliases);
      else if (!is(item, '.', '?.', '*.') || /^(?:if|else)$/.test(last?.name ?? '')) break;
    }
    const rest = items.slice(at);
    for (const [i, { args }] of steps.entries()) {
      readBlocksIn(args, path(), aliases);
      // A call in the middle of a chain is a call too: `compile('a:b:1').exclude(…)`.
      if (i < steps.length - 1 && args.length > 0) add([...outer, ...steps.slice(0, i + 1)], args, false);
    }
    if (is(items[0], 'object', 'class', 'interface')) readStatement(rest, outer, aliases);
    else if (rest.some(({ kind }) => kind === '{') && isFunction(items))
      readBlocksIn(rest, [...outer, { name: FUNCTION, args: [] }], aliases);
    else if (/^(?:if|else|for|while|try|task)$/.test(steps[0]?.name ?? '')) {
      if (steps[0].args.length > 0) add([...outer, steps[0]], steps[0].args, false);
      if (rest.length > 0) readStatement(rest, path(), aliases);
    } else if (is(rest[0], '=', 'by')) {
      const parts = split(rest.slice(1), '=');
      add(path(), parts[parts.length - 1], true, items !== statement);
      if (parts.length > 1) readStatement(rest.slice(1), outer, aliases);
      else readBlocksIn(rest, [...path(), { name: FUNCTION, args: [] }], aliases);
    } else {
      const { name = '', args = [] } = steps.at(-1) ?? {};
      const [key, ...others] = split(args, ',');
      const property = /^set([A-Z])(.*)/.exec(name);
      const before = path().slice(0, -1);
      if (name === 'set' && others.length === 1 && key[0]?.kind === 'string')
        add([...before, { name: key[0].text, args: [] }], others[0], true);
      else if (name === 'set') add(before, args, false);
      else if (property) add([...before, { name: property[1].toLowerCase() + property[2], args: [] }], args, false);
      else add(path(), [...args, ...rest], false);
      readBlocksIn(rest, path(), aliases);
    }
  }

  readBlock(readTokens(text, /\.kts?$/.test(file)), [], ['it']);
  return script;
}

const isFunction = ([first]: Item[]): boolean =>
  is(first, 'def', 'fun', 'void', 'static', 'private', 'public', 'override');

/** `['name']` */
const isKey = (item: Item): item is Group =>
  item.kind === '[' && item.items.length === 1 && item.items[0].kind === 'string';

/** `def a = 1`, `final String a = 1` and `val a: Int = 1` all become `a = 1`. */
function withoutDeclaration(statement: Item[]): Item[] {
  const sign = statement.findIndex((item) => is(item, '=', 'by'));
  const [declared] = split(statement.slice(0, Math.max(0, sign)), ':');
  const isDeclaration =
    declared.length > 1 && declared.every(({ kind }) => kind === 'word') && !is(declared[0], 'else');
  return isDeclaration ? [declared[declared.length - 1], ...statement.slice(sign)] : statement;
}

/** A line end closes a statement, unless an operator on either side of it, or a block, carries the statement on. */
function statementsIn(items: Item[]): Item[][] {
  const statements: Item[][] = [];
  for (const [i, item] of items.entries()) {
    const previous = items[i - 1] as Item | undefined;
    const isOpen = previous?.kind === 'symbol' && !is(previous, ';', '>', '*', '!');
    const goesOn = isOpen || item.kind === '{' || is(item, '.', '?.', '?', '?:', ':', '&&', '||');
    const isBranch = is(previous, 'else') || (previous?.kind === '(' && is(items[i - 2], 'if'));
    // In Kotlin `if` is an expression too.
    const isInValue =
      is(item, 'else') && statements.at(-1)?.some((each, at, all) => is(each, '=') && is(all[at + 1], 'if'));
    if (!previous || is(previous, ';') || (is(item, 'else') ? !isInValue : item.startsLine && !goesOn && !isBranch))
      statements.push([]);
    if (!is(item, ';')) statements[statements.length - 1].push(item);
  }
  return statements.filter(({ length }) => length > 0);
}
