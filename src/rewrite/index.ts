/** All that a transform may import from this folder. */
export { spellingOf, type Spelling } from './class-names';
export { bestToKeep, haveSameComments } from './comments/of-clauses';
export type { Code, Label } from './draft';
export type { Fix } from './fix';
export type { ClauseHeader, NewClause } from './steps/clauses';
export type { JoinedClause } from './steps/join';
export { commentsRemovedWith } from './steps/remove-caught';
export type { NewResource } from './steps/resources';
export type { NewCase, Selector } from './steps/switch';
