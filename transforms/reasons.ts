import type { Objection } from '../src/proofs/objections';

interface Advice {
  remedy: string;
  /** Set where `--allow` and `--unsafe` go ahead: the change is likely to be right, or differs only as the report says. */
  overruledAs?: 'doubt' | 'difference';
  /** What may behave differently if it is overruled, where the message says only what is not known. */
  risk?: string;
}

/** By stable id. Of those that can be overruled the weightiest come first, as a skip is listed under the first. */
export type Reasons<Id extends string = string> = Record<Id, Advice>;

export const acceptable = {
  remedy: 'pass --allow with this reason if that is acceptable',
  overruledAs: 'difference',
} as const;

/** The reasons that any transform may give. */
export const sharedReasons = {
  'unknown-type': {
    remedy: 'pass its jar with --classpath',
    overruledAs: 'doubt',
    risk: 'If the class is related to another one here, an exception may reach a different handler, a call may go to another overload, or the code may not compile.',
  },
  'unproven-use': {
    remedy: 'store the parameter in a variable of a declared type, or pass --unsafe --verify',
    overruledAs: 'doubt',
    risk: 'The parameter gets another type, so a call may go to another overload, or the code may not compile.',
  },
  platform: acceptable,
  'parameter-assigned': { remedy: 'assign to a new local variable instead' },
  overload: { remedy: 'if the overloads do the same, cast the argument to the wider type' },
  member: { remedy: 'declare the member once, in an accessible supertype that the exceptions share' },
  'type-mismatch': { remedy: 'widen the variable or the return type' },
  rethrow: { remedy: 'throw the bare parameter, or adjust the `throws` clause' },
  'annotated-parameter': { remedy: 'move the annotation to the method, or remove it' },
  'does-not-compile': { remedy: 'put the subclass first, or check that the right sources and jars are in sight' },
  'tool-comment': { remedy: 'make this change by hand, and keep the comment on its code' },
  'line-too-long': { remedy: 'shorten the line, or make this change by hand' },
  formatter: { remedy: 'make this change by hand, and then run the formatter' },
  checkstyle: { remedy: 'make this change by hand, in a form that the rule allows' },
  suppressed: { remedy: 'remove the mark if you want the change' },
} satisfies Reasons;

export type SharedReason = keyof typeof sharedReasons;

/** For a transform that cannot tell without the types whether its result compiles, so that nothing overrules it. */
export const typesNeeded = { 'unknown-type': { remedy: sharedReasons['unknown-type'].remedy } } satisfies Reasons;

/** For a transform that takes the `try` off a block. */
export const bareTry = {
  'local-clash': {
    remedy: 'rename the variable, or pass --allow local-clash to keep the braces as a nested block',
    overruledAs: 'difference',
  },
} satisfies Reasons;

/** The objection that stops a change, if any. One that cannot be overruled comes first. */
export function obstacleAmong<Reason extends string>(
  objections: Objection<NoInfer<Reason>>[],
  reasons: Reasons<Reason>,
  allowed: readonly string[],
): Objection<Reason> | undefined {
  const firm = objections.find(({ reason, isFirm }) => isFirm || !reasons[reason].overruledAs);
  const open = objections.filter(({ reason }) => !allowed.includes(reason));
  if (firm || open.length === 0) return firm;
  const needed = [...new Set(open.map(({ reason }) => reason))].sort();
  const rank = (each: Objection<Reason>): number => Object.keys(reasons).indexOf(each.reason);
  const weightiest = open.reduce((a, b) => (rank(b) < rank(a) ? b : a));
  if (needed.some((reason) => reasons[reason].overruledAs === 'doubt')) return weightiest;
  return { ...weightiest, allow: needed, remedy: `pass --allow ${needed.join()} if that is acceptable` };
}
