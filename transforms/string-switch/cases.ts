/** The cases that the branches of a chain become. */
import { canCompleteNormally } from '../../src/flow/completion';
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Tokens } from '../../src/java/reading/tokens';
import type { Statement } from '../../src/java/tree/nodes';
import { statementsOf } from '../../src/java/tree/walk';
import type { NewCase } from '../../src/rewrite';
import type { Range } from '../../src/source/edits';
import { bodiesOf, rangeOf, type Chain } from './chain';

export const casesOf = (chain: Chain, file: JavaFile): NewCase[] =>
  bodiesOf(chain).map((body, i) => ({
    labels: chain.branches[i]?.tests.map(({ label, isEmptyTest }) => (isEmptyTest ? '""' : label)) ?? [],
    body,
    needsBreak: canCompleteNormally(body) === 'yes',
    needsBraces: needsBraces(body, { start: body.end, end: rangeOf(chain).end }, file),
  }));

/** Whether a name follows what may be a type. This spares parsing most branches. */
function mayDeclareLocal(block: Range, tokens: Tokens): boolean {
  for (let at = tokens.indexAt(block.start) + 1; tokens.start(at) < block.end - 1; at = tokens.after(at))
    if (tokens.isName(at) && tokens.endsType(at - 1)) return true;
  return false;
}

/** The locals of one case are in scope in the later ones. */
function needsBraces(body: Statement, later: Range, { tokens }: JavaFile): boolean {
  const names =
    body.kind === 'block' && mayDeclareLocal(body, tokens)
      ? statementsOf(body).flatMap((each) => (each.kind === 'locals' ? each.variables.map(({ name }) => name) : []))
      : [];
  return names.length > 0 && tokens.within(later).some((word) => names.includes(word));
}
