/** What a call of one of the project's methods does apart from the body that is written there. */
import type { Call, ClassDeclaration, Member, Node } from '../../../src/java/tree/nodes';
import { ancestors, descendants } from '../../../src/java/tree/walk';
import { isInert } from '../../../src/proofs/logging';
import { readable } from '../../../src/source/source-error';
import type { Symbols } from '../../../src/symbols/symbols';
import { isSubclass } from '../../../src/types/hierarchy';
import { has, type MethodInfo } from '../../../src/types/types';

/** Whether a call of a method runs just that body, under no lock. Lombok takes one for two of its annotations. */
export function runsAsWritten(method: MethodInfo): boolean {
  const { keywords = [], annotations = [] } = method.declaration?.modifiers ?? {};
  return (
    (has(method.owner, 'final') || (['static', 'private', 'final'] as const).some((flag) => has(method, flag))) &&
    !keywords.includes('synchronized') &&
    !annotations.some(({ text }) => /\b(?:Synchronized|Locked)\b/.test(text))
  );
}

/** Whether a declaration is static, be it without the keyword (JLS 8.9, 8.10, 9.1.1.3, 9.5). */
const isStatic = (node: Node): boolean =>
  node.kind === 'initializer'
    ? node.isStatic
    : ('modifiers' in node && node.modifiers.keywords.includes('static')) ||
      (node.kind === 'class' &&
        (node.form !== 'class' || (node.parent?.kind === 'class' && node.parent.form === 'interface')));

/** Whether a call may be what has the class of its method initialized, and that does work. */
export function mayInitialize(call: Call, method: MethodInfo, symbols: Symbols): boolean {
  const { classes } = symbols.names.viewpoint(call);
  // JLS 12.4.1: static code of a nested class runs without the class around it, and any class without its interfaces.
  const outermost = [call, ...ancestors(call)]
    .filter(({ parent }) => parent?.kind === 'class')
    .findIndex((member) => (member.kind !== 'class' && isStatic(member)) || isStatic(member.parent as Node));
  const isInitialized = (outermost < 0 ? classes : classes.slice(0, outermost + 1)).some((info) =>
    has(method.owner, 'interface') ? info.name === method.owner.name : isSubclass(info, method.owner) === 'yes',
  );
  return (
    has(method, 'static') && !isInitialized && hasStaticCode(method.declaration?.parent as ClassDeclaration, symbols)
  );
}

/** Whether initializing a class may do more than give values to its fields (JLS 12.4). */
function hasStaticCode(declaration: ClassDeclaration, symbols: Symbols): boolean {
  const { form, members, superclass, interfaces } = declaration;
  const readsOtherClass = (node: Node): boolean => {
    const meaning = (node.kind === 'name' || node.kind === 'select') && symbols.attribution.meaningOf(node);
    if (!meaning || meaning.kind !== 'field') return false;
    return meaning.field.declaration?.parent !== declaration && !meaning.field.owner.name.startsWith('java.');
  };
  const runs = (member: Member): boolean =>
    member.kind === 'initializer'
      ? member.isStatic
      : member.kind === 'enum-constant' ||
        (member.kind === 'variable' &&
          (form === 'interface' || member.modifiers.keywords.includes('static')) &&
          member.initializer !== undefined &&
          (!isInert(member.initializer, symbols) || descendants(member.initializer).some(readsOtherClass)));
  return superclass !== undefined || interfaces.length > 0 || (readable(() => members.all().some(runs)) ?? true);
}
