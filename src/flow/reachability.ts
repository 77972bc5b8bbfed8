/** What becomes unreachable (JLS 14.22) when catch clauses go. */
import type { Catch, Node, Statement } from '../java/tree/nodes';
import { descendants } from '../java/tree/walk';
import { contains } from '../source/edits';
import { canCompleteNormally, canCompleteWithout } from './completion';
import { isLoop, jumpsIn, targetOf, type Jump } from './jumps';

export type Reachability =
  /** @property decidedBy the statement that still completes, as long as nothing else in it changes */
  | { kind: 'same'; decidedBy?: Node }
  /** A `return` or `throw` that only the handler led to. Its block ends as before without it. */
  | { kind: 'ending'; statement: Statement }
  /** Code that may be unreachable, or whose meaning may hang on what can complete. */
  | { kind: 'unknown'; at: Node };

/** Where a pattern variable is in scope hangs on which statements complete, and on each `break` (JLS 6.3.2). */
const matchesPattern = (statement: Node): boolean =>
  'condition' in statement &&
  statement.condition !== undefined &&
  descendants(statement.condition).some((node) => node.kind === 'instanceof' && node.test.kind !== 'type');

/** Follows a handler that completes outwards, for as long as the statement around it may no longer do so. */
export function reachabilityAfter(clause: Catch, removed: Catch[]): Reachability {
  if (canCompleteNormally(clause.body) === 'no') return { kind: 'same' };
  for (let node = clause.parent as Statement; ;) {
    const completes = canCompleteWithout(node, removed);
    if (completes === 'yes') return { kind: 'same', decidedBy: node };
    if (canCompleteNormally(node) === 'no') return { kind: 'same' };
    const parent = (node.parent?.kind === 'catch' ? node.parent.parent : node.parent) as Node;
    if (matchesPattern(parent)) return { kind: 'unknown', at: parent };
    // A `finally` that cannot complete discards the exceptions and the jumps of its statement (JLS 11.2.2, 14.22).
    if (parent.kind === 'try' && parent.finally === node) return { kind: 'unknown', at: node };
    switch (parent.kind) {
      case 'block': {
        const [next, ...more] = parent.statements.slice(parent.statements.indexOf(node) + 1);
        if (!next) break;
        const isEnding = completes === 'no' && more.length === 0 && (next.kind === 'return' || next.kind === 'throw');
        return isEnding ? { kind: 'ending', statement: next } : { kind: 'unknown', at: next };
      }
      case 'if':
      case 'try':
      case 'synchronized':
        break;
      case 'while':
      case 'for':
      case 'for-each':
        return { kind: 'same' };
      default:
        // An initializer must complete, and whether a lambda does has a say in its type.
        return parent.parent?.kind === 'method' ? { kind: 'same' } : { kind: 'unknown', at: node };
    }
    node = parent;
  }
}

/** The jumps out of some code without which their target may not complete, or have another type. No `return` is one. */
export function neededJumpsIn(code: Node): Jump[] {
  return jumpsIn(code).filter((jump) => {
    const target = targetOf(jump);
    if (jump.kind === 'return' || !target || contains(code, target)) return false;
    let statement = target;
    while (statement.kind === 'labeled') statement = statement.body;
    if (jump.kind === 'continue') return statement.kind === 'do';
    return !isLoop(statement) || canCompleteNormally(statement as Statement) !== 'yes' || matchesPattern(statement);
  });
}
