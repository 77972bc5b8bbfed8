/** The long run of the property test: `npm run hunt -- --statements 100000 [--seed N] [--grammar NAME] [--package FOLDER]`. */
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { OLDEST_RELEASE } = require('../support/java');
const { faultsIn, generate, rewrite, viewsFor } = require('./hunt');

const PROGRAMS_PER_ROUND = 48;

const option = (value) => ({ type: 'string', default: value });
const { values } = parseArgs({
  options: {
    grammar: option(''),
    statements: option('10000'),
    seed: option('1'),
    package: option(path.join(__dirname, '../..')),
  },
});
const { rewriteTree } = require(path.resolve(values.package));

async function main() {
  const totals = { statements: 0, changed: 0, faults: 0 };
  for (let round = 0; totals.statements < Number(values.statements); round++) {
    process.env.CATCHFOLD_SCRATCH = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'catchfold-hunt-')));
    const seed = Number(values.seed) * 1e6 + round * PROGRAMS_PER_ROUND;
    const programs = generate({
      seed,
      count: PROGRAMS_PER_ROUND,
      release: round % 2 ? OLDEST_RELEASE : 17,
      only: values.grammar,
    });
    const trials = programs.map((program, i) => [
      program,
      viewsFor(program)[(round + Math.floor(i / 6)) % viewsFor(program).length],
    ]);
    const { faults, changed } = await faultsIn(trials, (program, view) => rewrite(program, view, rewriteTree));
    for (const { fault, view, release, reasons = [], before, after = '' } of faults)
      console.log(`FAULT (${[view, `release ${release}`, ...reasons].join(', ')}) ${fault}\n${before}${after}`);
    totals.statements += programs.reduce((sum, { methods }) => sum + methods.size, 0);
    totals.changed += changed;
    totals.faults += faults.length;
    console.log(`${totals.statements} statements, ${totals.changed} changed, ${totals.faults} faults`);
    fs.rmSync(process.env.CATCHFOLD_SCRATCH, { recursive: true });
  }
  process.exitCode = totals.faults > 0 ? 1 : 0;
}

main();
