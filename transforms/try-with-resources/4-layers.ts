/** The statements that the resources end up in. Those that other code separates get nested ones. */
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Block, Node, Statement, Try, Variable } from '../../src/java/tree/nodes';
import { descendants, siblingsOf, statementsOf, unparenthesized } from '../../src/java/tree/walk';
import { statementsAfter } from './3-plan/opening';
import { closesInBody, partsOf, startOf, type Conversion, type Resource } from './conversion';

/** A new `try` statement around some of the old code. */
export interface Layer {
  resources: Resource[];
  /** The first statement in it. For resources that are opened in the body that is the opening which the header takes the place of. */
  first: Statement;
}

export interface Layers {
  /** Around the old statement, outermost first. */
  outer: Layer[];
  /** For the header of the old statement. */
  own: Resource[];
  /** In its block, outermost first. */
  inner: Layer[];
}

/** Whether some code uses or declares the name of a variable, and so cannot move into its scope. */
const hasName = (code: Node, { name }: Variable): boolean =>
  descendants(code).some((node) => (node.kind === 'name' || node.kind === 'variable') && node.name === name);

/** The statements that do something between the first opening and the `try`. The header takes them in. */
export function statementsBetween({ statement, resources }: Pick<Conversion, 'statement' | 'resources'>): Statement[] {
  const early = resources.filter(({ isOpenedInBody, opening }) => opening && !isOpenedInBody);
  const start = Math.min(...early.map(startOf));
  const isInert = (other: Variable): boolean =>
    other.end <= start ||
    resources.some(({ variable, opening }) => variable === other && opening) ||
    ((!other.initializer ||
      (other.initializer.kind !== 'deferred' && unparenthesized(other.initializer).kind === 'literal')) &&
      early.every((each) => startOf(each) > other.end || !partsOf(each).some((part) => hasName(part, other))));
  return siblingsOf(statement)
    .filter((each) => each.end > start && each.start < statement.start)
    .filter((each) =>
      each.kind === 'locals'
        ? !each.variables.every(isInert)
        : !early.some(({ opening }) => opening?.statement === each),
    );
}

export function layersOf(conversion: Conversion, { tokens }: JavaFile): Layers {
  const { statement, resources, before } = conversion;
  // Such a header must stay as it is.
  const hasCommentInHeader =
    statement.resources.length > 0 &&
    tokens.commentsIn({ start: statement.start, end: statement.body.start }).length > 0;
  const guarded = [...statementsBetween(conversion), statement];
  const outer: Layer[] = [];
  const early = resources.filter(({ isOpenedInBody }) => !isOpenedInBody);
  for (const [index, resource] of early.entries()) {
    // A variable that stays as it is joins the next opening, which must not move past any code.
    const opened = early.slice(index).find(({ opening }) => opening);
    const first = opened ? (guarded.find(({ end }) => end > startOf(opened)) as Statement) : statement;
    const last = outer.at(-1);
    if (last?.first === first) last.resources.push(resource);
    else outer.push({ resources: [resource], first });
  }
  // The handlers, and what comes first in `finally`, must neither see a failure to open nor run after the close.
  const canJoin =
    (statement.catches.length === 0 || conversion.isFlat) &&
    before.length === 0 &&
    !hasCommentInHeader &&
    outer.at(-1)?.first === statement;
  const own = canJoin ? (outer.pop() as Layer).resources : [];

  const inner: Layer[] = [];
  let previous: Resource | undefined;
  for (const resource of resources.filter(({ isOpenedInBody }) => isOpenedInBody)) {
    const opening = resource.opening?.statement as Statement;
    const siblings = siblingsOf(opening);
    const follows = previous
      ? siblings[siblings.indexOf(opening) - 1] === previous.opening?.statement
      : statementsOf(statement.body)[0] === opening && !hasCommentInHeader;
    const group = inner.at(-1)?.resources ?? own;
    if (follows && endOf(resource, resources) === (previous ? endOf(previous, resources) : statement.body.end))
      group.push(resource);
    else inner.push({ resources: [resource], first: opening });
    previous = resource;
  }
  return { outer, own, inner };
}

/** Whether nothing is left of the old statement but its block. */
export const isDissolved = ({ statement, before, rest }: Conversion, { own }: Layers): boolean =>
  own.length + statement.resources.length + statement.catches.length + before.length + rest.length === 0;

/** Where the statement of a resource that is opened in the body ends: with its block, or before the first thing that follows its own close. */
export function endOf({ opening, ownClose }: Resource, all: Resource[]): number {
  const block = opening?.statement.parent as Block;
  const isKept = (each: Statement): boolean => each.start > ownClose[0].start && !closesInBody(all).includes(each);
  return (ownClose.length > 0 && statementsOf(block).find(isKept)?.start) || block.end;
}

/** The statements of the `try` block that a resource was open for, and that its own statement will not reach. */
export const outlasting = ({ isOpenedInBody, opening, ownClose }: Resource, statement: Try): Statement[] =>
  isOpenedInBody && opening && ownClose.length === 0 ? statementsAfter(opening.statement, statement) : [];
