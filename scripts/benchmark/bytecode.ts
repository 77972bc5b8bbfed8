/** Prints what merging saves in the class files of the JDK. Needs a JDK 17 with its sources. */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Report } from '../../src/report/report';
import { groupBy } from '../../src/source/collections';

const corpus = execFileSync('test/referee/jdk-sources', { encoding: 'utf8' }).trim();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'catchfold-bytecode-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

const rewritten = path.join(scratch, 'rewritten');
fs.cpSync(corpus, rewritten, { recursive: true });
const { changes } = JSON.parse(
  execFileSync(process.execPath, [path.resolve('bin/catchfold.js'), '--write', '--format', 'json'], {
    cwd: rewritten,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  }),
) as Report;
const filesByModule = groupBy([...new Set(changes.map(({ file }) => file))], (file) => file.split('/')[0]);

const outputs = [corpus, rewritten].map((tree, i) => {
  const classes = path.join(scratch, `classes${i}`);
  for (const [module, files] of filesByModule) {
    const flags = [
      '-J-XX:TieredStopAtLevel=1',
      '-implicit:none',
      '-encoding',
      'UTF-8',
      '--patch-module',
      `${module}=${module}`,
      '-d',
      classes,
    ];
    execFileSync('javac', [...flags, ...files], { cwd: tree, stdio: 'pipe' });
  }
  return classes;
});
const access = ['--add-modules', 'jdk.jdeps', '--add-exports', 'jdk.jdeps/com.sun.tools.classfile=ALL-UNNAMED'];
execFileSync('java', [...access, path.join(__dirname, 'Sizes.java'), ...outputs], { stdio: 'inherit' });
