/**
 * Measures catchfold beside a bare read of the files, PMD and OpenRewrite, and prints the tables of
 * docs/benchmark.md. Needs a JDK 17 with its sources, Maven and GNU time.
 *
 *   npm run benchmark -- [--runs N] [--peer-runs N] [APPLICATION_FOLDER…]
 */
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { longFile, mavenModules, wideTry } from './inputs';
import { measure, type Measurement, type Work } from './measure';

const { values, positionals: applications } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '7' }, 'peer-runs': { type: 'string', default: '3' } },
});
const [runs, peerRuns] = [Number(values.runs), Number(values['peer-runs'])];
const corpus = execFileSync('test/referee/jdk-sources', { encoding: 'utf8' }).trim();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'catchfold-benchmark-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

/** The home folder is empty, so that the jars of whoever measures do not count. */
const catchfold = (name: string, count: number, ...args: string[]): Work => ({
  name,
  runs: count,
  home: fs.mkdtempSync(path.join(scratch, 'home-')),
  command: [process.execPath, 'bin/catchfold.js', ...args],
});

const floorOf = (name: string, folder: string): Work => ({
  name: `Reading ${name} (the floor)`,
  runs,
  command: [process.execPath, path.join(__dirname, 'floor.js'), folder],
});

function savedTree(name: string, files: Record<string, string>): string {
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(scratch, name, file)), { recursive: true });
    fs.writeFileSync(path.join(scratch, name, file), text);
  }
  return path.join(scratch, name);
}

const saved = (name: string, source: string): string =>
  path.join(savedTree(name, { 'Sample.java': source }), 'Sample.java');

/** Downloads and compiles before any clock runs. A peer may use most of the memory and every core. */
function peer(name: string, folder: string, ...args: string[]): Work {
  const [sources, classes] = [path.join(__dirname, folder), path.join(scratch, folder)];
  fs.mkdirSync(classes, { recursive: true });
  const list = path.join(classes, 'classpath');
  execFileSync('mvn', [
    '-q',
    '-B',
    '-f',
    path.join(sources, 'pom.xml'),
    'dependency:build-classpath',
    `-Dmdep.outputFile=${list}`,
  ]);
  const classpath = classes + path.delimiter + fs.readFileSync(list, 'utf8');
  execFileSync('javac', ['-proc:none', '-cp', classpath, '-d', classes, path.join(sources, 'Peer.java')]);
  return {
    name,
    runs: peerRuns,
    command: ['java', '-XX:MaxRAMPercentage=70', '-XX:+UseParallelGC', '-Xss16m', '-cp', classpath, 'Peer', ...args],
  };
}

/** Hard links, so that all ten are in the file cache as the one is. */
function tenCopies(): string {
  const folder = path.join(scratch, 'ten');
  fs.mkdirSync(folder);
  for (let copy = 0; copy < 10; copy++) execFileSync('cp', ['-al', corpus, path.join(folder, `copy${copy}`)]);
  return folder;
}

/** OpenRewrite's parser fails an assertion inside javac on these two modules, and then has no types for them. */
const BEYOND_OPENREWRITE = ['java.base', 'jdk.javadoc'];

/** Those that match a transform, with that of multi-catch first. */
const RECIPES = [
  'CombineSemanticallyEqualCatchBlocks',
  'UseTryWithResources',
  'UseDiamondOperator',
  'UseStandardCharset',
  'UnnecessaryCatch',
  'CatchClauseOnlyRethrows',
];

/** The heavy job: every transform on an application, whose folders OpenRewrite takes for its modules. */
function allTransformsOn(folder: string): { own: Measurement; openRewrite?: Measurement } {
  const name = path.basename(folder);
  const own = catchfold(`${name}, \`--transform all\``, runs, '--transform', 'all', folder);
  if (peerRuns === 0) return measure({ own });
  const output = path.join(scratch, 'rewritten-application');
  return measure({ own, openRewrite: peer(`OpenRewrite on ${name}`, 'openrewrite', folder, output, ...RECIPES) });
}

function partForOpenRewrite(): string {
  const folder = path.join(scratch, 'part');
  execFileSync('cp', ['-al', corpus, folder]);
  for (const module of BEYOND_OPENREWRITE) fs.rmSync(path.join(folder, module), { recursive: true });
  return folder;
}

/** Prints the referee's totals for a copy of a tree after `rewrite` has been at it. */
function judged(name: string, tree: string, rewrite: (copy: string) => void): void {
  const copy = fs.mkdtempSync(path.join(scratch, 'judged-'));
  fs.cpSync(tree, copy, { recursive: true });
  rewrite(copy);
  const { stdout } = spawnSync('test/referee/referee', [tree, copy], { encoding: 'utf8', maxBuffer: 2 ** 28 });
  const faults = stdout.split('\n').filter((line) => line.startsWith('FAULT'));
  const [faulty, removed] = (/faulty=(\d+) removed=(\d+)/.exec(stdout) as string[]).slice(1).map(Number);
  console.log(`\nThe referee on ${name}: ${removed} clauses removed, ${faulty} files with a fault`);
  for (const kind of ['no longer compiles', 'behaviour differs', 'comment lost', 'diff not minimal', 'import']) {
    const files = new Set(
      faults.filter((line) => line.split(': ')[1].includes(kind)).map((line) => line.split(': ')[0]),
    );
    if (files.size > 0) console.log(`- ${kind}: ${files.size}`);
  }
}

const outcomeOf = ({ stderr }: Measurement): string =>
  /[\d,]+ catch clauses? removed|\d+ clauses found.*|\d+ files changed.*/.exec(stderr)?.[0].replace('catch ', '') ?? '';

const printTable = (rows: string[][]): void =>
  console.log(
    `\n${[rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map((row) => `| ${row.join(' | ')} |`).join('\n')}`,
  );

const rewritten = path.join(scratch, 'rewritten');
const part = partForOpenRewrite();
const peers = peerRuns > 0 && {
  pmd: peer('PMD on OpenJDK', 'pmd', corpus),
  openRewrite: peer('OpenRewrite on the part', 'openrewrite', part, rewritten, RECIPES[0]),
};
const measured = {
  ...measure({
    node: { name: '`node -e 0`', runs: 3 * runs, command: [process.execPath, '-e', '0'] },
    nothing: catchfold(
      'One file with nothing to merge',
      3 * runs,
      saved('nothing', longFile(10).replace('"key 0"', '"row 0"')),
    ),
    merge: catchfold('One file with a merge', 3 * runs, saved('merge', longFile(10))),
    file: catchfold('A file of 10,000 lines', runs, saved('file', longFile(1000))),
    tenfoldFile: catchfold('A file of 100,000 lines', runs, saved('tenfold-file', longFile(10_000))),
    statement: catchfold('A `try` with 100 clauses', runs, saved('statement', wideTry(100))),
    modules: catchfold('50 Maven modules', runs, savedTree('modules', mavenModules(50))),
    tenfoldModules: catchfold('500 Maven modules', runs, savedTree('tenfold-modules', mavenModules(500))),
    tenfoldStatement: catchfold('A `try` with 1,000 clauses', runs, saved('tenfold-statement', wideTry(1000))),
  }),
  ...measure({
    floor: floorOf('OpenJDK', corpus),
    corpus: catchfold('OpenJDK', runs, corpus),
    all: catchfold('OpenJDK, `--transform all`', runs, '--transform', 'all', corpus),
    part: catchfold('The part of OpenJDK that OpenRewrite handles', runs, part),
    tenfoldCorpus: catchfold('Ten copies of OpenJDK', Math.min(runs, 5), tenCopies()),
    ...peers,
  }),
};
const apps = applications.map((folder) =>
  measure({ floor: floorOf(path.basename(folder), folder), run: catchfold(path.basename(folder), runs, folder) }),
);
const heavy = applications.slice(0, 1).map(allTransformsOn);
const { pmd, openRewrite } = measured;

console.log(
  `${os.availableParallelism()} cores (${os.cpus()[0].model}), ${Math.round(os.totalmem() / 2 ** 30)} GB, ${os.type()}, Node ${process.version}`,
);
printTable([
  ['Work', 'Runs', 'Median time', 'Peak memory', 'Result'],
  ...[
    ...Object.values(measured),
    ...apps.flatMap(({ floor, run }) => [floor, run]),
    ...heavy.flatMap((each) => Object.values(each)),
  ].map((each) => [
    each.name,
    String(each.runs),
    `${each.seconds.toFixed(each.seconds < 1 ? 3 : 1)} s`,
    `${Math.round(each.megabytes)} MB`,
    outcomeOf(each),
  ]),
]);

const ratio = (name: string, a: number, b: number): string[] => [name, `${(a / b).toFixed(a < 3 * b ? 2 : 1)}×`];
const timeRatio = (name: string, a: Measurement, b: Measurement): string[] => ratio(name, a.seconds, b.seconds);
printTable([
  ['Ratio', 'Measured'],
  timeRatio('OpenJDK to the floor', measured.corpus, measured.floor),
  ...(pmd && openRewrite
    ? [
        timeRatio('PMD to catchfold', pmd, measured.corpus),
        timeRatio('OpenRewrite to catchfold', openRewrite, measured.part),
      ]
    : []),
  ...heavy.flatMap(({ own, openRewrite: other }) =>
    other ? [timeRatio(`${other.name} to all transforms`, other, own)] : [],
  ),
  ...apps.map(({ floor, run }) => timeRatio(`${run.name} to its floor`, run, floor)),
  timeRatio('All transforms to multi-catch', measured.all, measured.corpus),
  timeRatio('Ten times the modules', measured.tenfoldModules, measured.modules),
  timeRatio('Nothing to merge, to `node -e 0`', measured.nothing, measured.node),
  timeRatio('One merge, to `node -e 0`', measured.merge, measured.node),
  timeRatio('Ten copies to one, time', measured.tenfoldCorpus, measured.corpus),
  ratio('Ten copies to one, memory', measured.tenfoldCorpus.medianMegabytes, measured.corpus.medianMegabytes),
  timeRatio('A file ten times as long', measured.tenfoldFile, measured.file),
  timeRatio('Ten times the clauses', measured.tenfoldStatement, measured.statement),
]);
if (peers) {
  judged('catchfold, on the part', part, (copy) =>
    execFileSync(process.execPath, ['bin/catchfold.js', '--write', copy], { stdio: 'ignore' }),
  );
  judged('OpenRewrite, on the part', part, (copy) => fs.cpSync(rewritten, copy, { recursive: true }));
}
