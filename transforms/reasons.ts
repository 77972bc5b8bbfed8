import type { Objection } from '../src/proofs/objections';

export interface Reason {
  remedy: string;
  /** Whether `--unsafe` goes ahead: the change is not known to be wrong, or differs only as the report says. */
  isOverruledByUnsafe?: true;
}

/** By stable id. */
export type Reasons = Record<string, Reason>;

/** The reasons that any transform may give. */
export const sharedReasons = {
  'unknown-type': { remedy: 'pass its jar with --classpath', isOverruledByUnsafe: true },
  'unproven-use': {
    remedy: 'store the parameter in a variable of a declared type, or pass --unsafe --verify',
    isOverruledByUnsafe: true,
  },
  'parameter-assigned': { remedy: 'assign to a new local variable instead' },
  overload: { remedy: 'if the overloads do the same, cast the argument to the wider type' },
  member: { remedy: 'declare the member once, in an accessible supertype that the exceptions share' },
  'type-mismatch': { remedy: 'widen the variable or the return type' },
  rethrow: { remedy: 'throw the bare parameter, or adjust the throws clause' },
  'annotated-parameter': { remedy: 'move the annotation to the method, or remove it' },
  'does-not-compile': { remedy: 'put the subclass first, or check that the right sources and jars are in sight' },
  'tool-comment': { remedy: 'make this change by hand, and keep the comment on its code' },
  suppressed: { remedy: 'remove the suppression' },
} satisfies Reasons;

/** The objection that stops a change, if any. One that `--unsafe` cannot overrule comes first. */
export function obstacleAmong(
  objections: Objection<string>[],
  reasons: Reasons,
  unsafe: boolean,
): Objection<string> | undefined {
  return (
    objections.find(({ reason, isFirm }) => isFirm || !reasons[reason].isOverruledByUnsafe) ??
    (unsafe ? undefined : objections.at(0))
  );
}
