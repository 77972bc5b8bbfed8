/** Which objects may hold a resource, or be held by it, and so be of no use once it is closed. */
import type { Node } from '../../../src/java/tree/nodes';
import { descendants } from '../../../src/java/tree/walk';
import { seemsToLog } from '../../../src/proofs/logging';
import type { Symbols } from '../../../src/symbols/symbols';
import { ancestry, upperBounds } from '../../../src/types/hierarchy';
import type { Type } from '../../../src/types/types';
import type { Conversion, Resource } from '../conversion';

/** Values through which no resource can be reached. */
const VALUES =
  /^java\.(?:lang\.(?:String(?:Buffer|Builder)?|Number|Boolean|Character|Throwable|Class|Enum)|io\.File|nio\.file\.Path|net\.UR[IL])$/;

const isValue = (type: Type): boolean =>
  type.kind === 'array'
    ? isValue(type.element)
    : (type.kind === 'primitive' && type.name !== 'void') ||
      upperBounds(type).classes.some(({ info }) => [...ancestry(info).known.keys()].some((name) => VALUES.test(name)));

/** The names of the objects that some code can reach. `this` stands for the fields, and for the methods that use them. */
export function objectsIn(root: Node, symbols: Symbols, enter: (node: Node) => boolean = () => true): string[] {
  const isLog = (node: Node): boolean => node.kind === 'call' && seemsToLog(node, symbols);
  return descendants(root, (node) => enter(node) && !isLog(node)).flatMap((node) => {
    if (node.kind === 'variable') return isValue(symbols.attribution.variableType(node)) ? [] : [node.name];
    if (node.kind === 'this' || node.kind === 'super' || (node.kind === 'call' && !node.target && !isLog(node)))
      return ['this'];
    if (node.kind !== 'name' || isValue(symbols.attribution.typeOf(node))) return [];
    return symbols.attribution.meaningOf(node).kind === 'field' ? [node.name, 'this'] : [node.name];
  });
}

/** Some resources, and all that meets one of them in a statement. A call that gives a plain value is a meeting of its own. */
export function linkedTo(some: Resource[], { statement, resources }: Conversion, symbols: Symbols): Set<string> {
  const isStep = ({ kind }: Node): boolean =>
    kind === 'expression' || kind === 'variable' || kind === 'call' || kind === 'assignment';
  const givesValue = (node: Node): boolean => node.kind === 'call' && isValue(symbols.attribution.typeOf(node));
  const steps = [
    ...resources.flatMap(({ variable, opening }) => [variable, opening?.statement ?? []].flat()),
    ...descendants(statement.body, (node) => !isStep(node)).filter(isStep),
  ];
  const meetings = [...steps, ...steps.flatMap((step) => descendants(step).filter(givesValue))].map((step) =>
    objectsIn(step, symbols, (node) => !givesValue(node)),
  );
  const linked = new Set(some.map(({ variable }) => variable.name));
  for (const name of linked)
    for (const names of meetings) if (names.includes(name)) names.forEach((other) => linked.add(other));
  return linked;
}
