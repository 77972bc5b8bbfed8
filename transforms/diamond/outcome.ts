/** Whether a step of the proof holds. A doubt names the class that would settle it, if one would. */
import { missingAmong } from '../../src/proofs/objections';
import type { Answer } from '../../src/source/answer';
import { unknown, type Type, type UnknownType } from '../../src/types/types';

export type Outcome = { kind: 'proven' } | { kind: 'refuted' } | UnknownType;

export const proven: Outcome = { kind: 'proven' };

/** Java needs the type arguments here, or may for all that we can work out with every class in sight. */
export const refuted: Outcome = { kind: 'refuted' };

export const doubtAbout = (...types: Type[]): UnknownType => ({ ...unknown(), missing: missingAmong(types) });

/** @param types those that a `maybe` is blamed on */
export const outcomeOf = (answer: Answer, ...types: Type[]): Outcome =>
  answer === 'yes' ? proven : answer === 'no' ? refuted : doubtAbout(...types);

export const allOf = (outcomes: Outcome[]): Outcome =>
  outcomes.find(({ kind }) => kind === 'refuted') ?? outcomes.find(({ kind }) => kind === 'unknown') ?? proven;
