/** The answer to a question that the sources may not settle. */
export type Answer = 'yes' | 'no' | 'maybe';

export const everyOf = (answers: Answer[]): Answer =>
  answers.includes('no') ? 'no' : answers.includes('maybe') ? 'maybe' : 'yes';

export const anyOf = (answers: Answer[]): Answer =>
  answers.includes('yes') ? 'yes' : answers.includes('maybe') ? 'maybe' : 'no';
