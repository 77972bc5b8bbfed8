/** What the scripts of a Gradle build use a variable for, beside levels. */
import type { Entry, Script } from '../../gradle/script';
import { isGroup, split, tokensIn, type Item } from '../../gradle/tokens';
import { definitionsBy, referencesIn } from '../../gradle/values';
import type { Use } from '../other-uses';
import { LEVEL_NAME, speaksOfJava } from '../spelling';
import { isCompilerLevel } from './gradle-entries';

/** They only mention a variable, in a message or a link. */
const MENTIONS = /^(?:println|print|logger|description|throw|links)$/;

export function otherUsesIn(scripts: Script[], variable: string): Use[] {
  // A reference to a whole map is a use of each of its keys. `java.sourceCompatibility` is a name for the project's.
  const isMeant = (name: string): boolean =>
    `${name}.`.startsWith(`${variable}.`) || `${variable}.`.startsWith(`${name}.`) || name === `java.${variable}`;
  const refersToIt = (items: Item[]): boolean => referencesIn(items).some(isMeant);
  return scripts
    .flatMap(({ entries }) => entries)
    .filter((entry) => refersToIt(entry.value) && !isHarmless(entry, refersToIt))
    .flatMap((entry): Use[] => {
      const at = entry.script.settingOf(entry.value[0]);
      const isVariable = entry.isDeclared || entry.path.some(({ name }) => /^ext(?:ra)?$/.test(name));
      if (!isVariable) return [{ at }];
      return definitionsBy(entry).flatMap(({ name, value }) => (refersToIt(value) ? { at, defines: name } : []));
    });
}

function isHarmless(entry: Entry, refersToIt: (items: Item[]) => boolean): boolean {
  const { name, path, value } = entry;
  if (isCompilerLevel(entry) || name === 'signature' || path.some((step) => MENTIONS.test(step.name))) return true;
  if (!path.some((step) => step.name === 'attributes'))
    return LEVEL_NAME.test(name) && name !== 'jvmTarget' && path.length > 1;
  const pairsIn = (items: Item[]): Item[][] =>
    split(items, ',').flatMap((part) => {
      const last = part.at(-1);
      return last && isGroup(last) && part.length <= 2 ? pairsIn(last.items) : [part];
    });
  const headerOf = (pair: Item[]): string => (name === 'attributes' ? (tokensIn(pair).at(0)?.text ?? '') : name);
  return pairsIn(value)
    .filter(refersToIt)
    .every((pair) => speaksOfJava(headerOf(pair)));
}
