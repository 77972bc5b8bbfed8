/**
 * Adds `@SafeVarargs` to a method that only reads its generic varargs array. Without it javac warns at the
 * declaration and at every call that the array may be polluted (JLS 9.6.4.7).
 *
 *     static <T> T first(T... all) { … }    →    @SafeVarargs
 *                                                static <T> T first(T... all) { … }
 */
import { defineTransform, found, nothing } from '../transform';
import { filter, hasGenericVarargs } from './filter';
import { reasons } from './reasons';
import { hasGenericCast, hasNothingUnchecked, uncheckedSuppression } from './suppression';
import { objectionsToUses } from './uses';

export const safeVarargs = defineTransform({
  name: 'safe-varargs',
  summary: 'A method that only reads its generic varargs can say so with @SafeVarargs',
  description:
    'Since Java 7 the annotation takes the unchecked warning off every call. It is added to constructors and to methods that cannot be overridden, where the array is never written, kept or handed on.',
  aliases: ['SafeVarargsDetector'],
  reasons,
  kinds: ['method'],
  filter,

  check(method, { file, symbols, release }) {
    const { keywords } = method.modifiers;
    if (!method.body || !hasGenericVarargs(method, symbols)) return nothing;
    const isEligible =
      method.name === '<init>' ||
      keywords.includes('static') ||
      keywords.includes('final') ||
      (keywords.includes('private') && release() >= 9);
    if (!isEligible) return nothing;
    const { objections, isPassedOn } = objectionsToUses(method, symbols);
    const suppression = objections.length === 0 ? uncheckedSuppression(method, file) : undefined;
    const stale = suppression?.isPlain && hasNothingUnchecked(method, symbols) ? suppression : undefined;
    const notes = [
      ...(isPassedOn && !method.modifiers.annotations.some(({ text }) => text.includes('"varargs"'))
        ? ['the array goes to a method that is safe, which `javac -Xlint:varargs` warns of all the same']
        : []),
      ...(suppression && !stale && !hasGenericCast(method, symbols)
        ? ['`"unchecked"` may have nothing left to suppress here; remove it if javac agrees']
        : []),
    ];
    return found(
      { method, stale },
      {
        objections,
        range: { start: method.start, end: method.body.start },
        message: `${method.name === '<init>' ? 'the constructor' : `\`${method.name}\``} gets \`@SafeVarargs\`${stale ? ' in place of the suppression of `"unchecked"`' : ''}`,
        notes,
      },
    );
  },

  fix({ method, stale }, fix) {
    const name = fix.nameOf('java.lang.SafeVarargs', method);
    if (stale?.parts.length === 0) return fix.replace(stale.annotation, `@${name}`);
    fix.annotate(method, name);
    for (const part of stale?.parts ?? []) fix.replace(part);
  },
});
