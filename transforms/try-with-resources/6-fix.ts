/** The steps of a conversion: take out the declarations and the closes, then write the headers from the outside in. */
import { firstNameStart } from '../../src/java/reading/declarators';
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Block, Expression, Locals, Statement } from '../../src/java/tree/nodes';
import { statementsOf } from '../../src/java/tree/walk';
import type { Code, Fix, Label, NewResource } from '../../src/rewrite';
import { endOf, isDissolved, type Layer, type Layers } from './4-layers';
import { commentsOfHandlers } from './7-leftovers';
import { closesInBody, type Conversion, type Resource } from './conversion';

export function convert(conversion: Conversion, layers: Layers, fix: Fix, file: JavaFile): void {
  const { statement, resources, before, rest } = conversion;
  const { outer, own, inner } = layers;
  const forHeader = (some: Resource[]): NewResource[] => some.map((each) => newResource(each, file));
  const label = labelIn(file);
  fix.dropComments(commentsOfHandlers(conversion, file));

  const declared = resources.filter(({ opening }) => opening).map(({ variable }) => variable);
  const assignments = resources.flatMap(({ opening, isOpenedInBody }) =>
    opening && !isOpenedInBody && opening.statement.kind !== 'locals' ? opening.statement : [],
  );
  fix.remove(...declared, ...assignments);
  fix.removeWithComments(closesInBody(conversion.resources), label);

  // What followed the closes must still follow them, so it goes to the outermost statement.
  for (const [i, { resources, first }] of outer.entries())
    fix.wrapInTry({ resources: forHeader(resources), first, last: statement, finally: i === 0 ? rest : [] });
  fix.keepInFinally(statement, outer.length > 0 ? [before] : [before, rest], label);
  if (isDissolved(conversion, layers)) fix.unwrap(statement);
  else if (own.length > 0) fix.addResources(statement, forHeader(own));
  for (const layer of inner)
    fix.wrapInTry({ resources: forHeader(layer.resources), first: layer.first, last: lastIn(layer, conversion) });

  const again = resources.flatMap((resource) => resource.newDeclarations.map((each) => ({ resource, ...each })));
  for (const { resource, statement, isAssignment } of again)
    if (!isAssignment) fix.addAbove(statement, `${typeOf(resource, file)} ${nameOf(resource, file)} = null;`);
  for (const { resource, statement, isAssignment } of again)
    if (isAssignment) fix.prefix(statement, typeOf(resource, file));
}

/** The last statement that stays before a layer's own close. Nothing if the layer runs to the end of its block. */
function lastIn({ resources, first }: Layer, conversion: Conversion): Statement | undefined {
  const [limit, gone] = [endOf(resources[0], conversion.resources), closesInBody(conversion.resources)];
  const statements = statementsOf(first.parent as Block).filter(({ start }) => start < limit);
  const last = statements.findLast((each) => !gone.includes(each));
  return last === statements.at(-1) ? undefined : last;
}

/** With the modifiers. */
function typeOf({ variable }: Resource, file: JavaFile): string {
  const declaration = variable.parent as Locals;
  return file.compactTextOf({ start: declaration.start, end: firstNameStart(declaration, file.tokens) });
}

/** As it is spelled, Unicode escapes and all. */
const nameOf = ({ close }: Resource, file: JavaFile): string => file.textOf(close.resource);

const operand = (part: Expression): Code =>
  ['conditional', 'lambda', 'assignment'].includes(part.kind) ? ['(', part, ')'] : [part];

function newResource(resource: Resource, file: JavaFile): NewResource {
  if (!resource.opening) return { value: [nameOf(resource, file)] };
  const { statement, condition, values } = resource.opening;
  const [first, second] = values as [Expression, Expression?];
  return {
    declaration: `${typeOf(resource, file)} ${nameOf(resource, file)}`,
    value: condition
      ? [...operand(condition), ' ? ', ...operand(first), ' : ', ...(second ? operand(second) : ['null'])]
      : [first],
    origin: statement,
  };
}

/** A comment that moves away from a close says what it was about, unless it does so already. */
const labelIn =
  (file: JavaFile): Label =>
  (comment) =>
    /clos|clean|releas|free/i.test(file.textOf(comment)) ? '' : 'on close';
