/** java-parser's lookahead, worked out for each decision when it is first met. A run meets few of them. */
import { LLStarLookaheadStrategy as Eager } from 'chevrotain-allstar';

function onFirstUse(build) {
  let decide;
  return function (alternatives) {
    return (decide ??= build()).call(this, alternatives);
  };
}

export class LLStarLookaheadStrategy extends Eager {
  buildLookaheadForAlternation(options) {
    return onFirstUse(() => super.buildLookaheadForAlternation(options));
  }

  buildLookaheadForOptional(options) {
    return onFirstUse(() => super.buildLookaheadForOptional(options));
  }
}
