/** The private fields and the locals that lose their last use. A build's gates may reject those. */
import type { Name, Node, Select, Variable } from '../../src/java/tree/nodes';
import { descendants, unitOf } from '../../src/java/tree/walk';
import { changedTries, isLeftBare, removedCode, type Removal } from '../../src/proofs/removal';
import { contains, hull, type Range } from '../../src/source/edits';
import type { Context } from '../transform';
import type { Use } from './uses';

export interface Leftovers {
  /** The constant that held the name, if it can go. */
  removed: Variable[];
  unused: Variable[];
  reliesOn: Range[];
}

const isMention = (node: Node): node is Name | Select => node.kind === 'name' || node.kind === 'select';

function variableAt(mention: Name | Select, { symbols }: Context): Variable | 'none' | 'unknown' {
  const meaning = symbols.attribution.meaningOf(mention);
  if (meaning.kind === 'local') return meaning.isCertain ? meaning.variable : 'unknown';
  if (meaning.kind !== 'field') return meaning.kind === 'type' ? 'none' : 'unknown';
  const { declaration } = meaning.field;
  // Through another file we see a copy of this one.
  return declaration && unitOf(declaration) === unitOf(mention) ? declaration : 'unknown';
}

/** The names in the file that may mean a variable. */
export function mentionsOf(variable: Variable, context: Context): (Name | Select)[] {
  return placesOf(variable, context).filter(isMention);
}

/** As `mentionsOf`, with the nodes that hold its name in other ways: in an annotation, say. */
function placesOf(variable: Variable, context: Context): Node[] {
  const { file } = context;
  const owner = variable.parent as Node;
  const scope = owner.kind === 'class' ? file.unit : (owner.parent?.parent ?? file.unit);
  const isAround = (offset: number): boolean => scope === file.unit || (offset >= variable.start && offset < scope.end);
  const places = file
    .offsetsOf(variable.name)
    .filter(isAround)
    .map((offset) => file.nodeAt(offset));
  return places.filter((node, i) =>
    isMention(node)
      ? [variable, 'unknown'].includes(variableAt(node, context))
      : node !== variable || places.indexOf(node) < i,
  );
}

const isHidden = ({ parent, modifiers }: Variable): boolean =>
  parent?.kind === 'locals' || (parent?.kind === 'class' && modifiers.keywords.includes('private'));

export function leftoversOf({ call, argument, charset }: Use, removal: Removal, context: Context): Leftovers {
  const gone = removedCode(removal);
  // The first statement of a block that is unwrapped has to take the place of the `try`.
  const isFirst = ({ parent }: Variable): boolean =>
    changedTries(removal).some((each) => isLeftBare(each, removal) && each.body.statements[0] === parent);
  const leftovers: Leftovers = { removed: [], unused: [], reliesOn: [] };
  const going: Node[] = [argument, ...gone];
  const isGoing = (node: Node): boolean => going.some((code) => contains(code, node));
  const inHandlers = gone
    .flatMap((code) => descendants(code))
    .filter(isMention)
    .map((mention) => variableAt(mention, context))
    .filter((each) => typeof each !== 'string');
  for (const variable of new Set([...charset.through, ...inHandlers])) {
    if (!isHidden(variable) || isGoing(variable)) continue;
    const others = placesOf(variable, context).filter((node) => !isGoing(node));
    const isConstant = charset.through.includes(variable);
    if (others.length === 0 && isConstant && !isFirst(variable) && hasOnlyCode(variable, context)) {
      leftovers.removed.push(variable);
      going.push(variable);
    } else if (others.length === 0) leftovers.unused.push(variable);
    // The last use waits for the others, to find out whether it is the only one left.
    else if (isConstant && others.every(({ end }) => end <= call.start)) leftovers.reliesOn.push(...others);
  }
  // Earlier changes anywhere in the file may have taken the other uses, so none of them can be left out.
  if (leftovers.removed.length > 0) leftovers.reliesOn.push(hull(context.file.unit.classes));
  return leftovers;
}

/** A comment would lose its subject. An instance field is serialized, and reflection may look for a name in a string. */
function hasOnlyCode(variable: Variable, { file }: Context): boolean {
  const { parent, modifiers, name, start, end } = variable;
  const { tokens } = file;
  const whole = file.withTrailingComments({ start, end: tokens.end(tokens.indexAt(end)) });
  const isElsewhere = (spelling: string): boolean =>
    file.text.slice(0, start).includes(spelling) || file.text.slice(end).includes(spelling);
  return (
    (parent?.kind === 'locals' || modifiers.keywords.includes('static')) &&
    modifiers.annotations.length === 0 &&
    file.commentsBefore(start).length + tokens.commentsIn(whole).length === 0 &&
    !isElsewhere(`#${name}`) &&
    !isElsewhere(`Field("${name}")`)
  );
}
