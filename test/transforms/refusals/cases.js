/**
 * Reads the tables in this folder. Each is named after a transform, and maps a reason to the cases that are skipped for
 * it. Under `none` are those that are left alone with no skip. A case is the members of a class, or an object with:
 *
 * - `java`: those members;
 * - `imports`: names to import, beside the usual ones;
 * - `options`: for the API;
 * - `files`: other files of its source tree. Those in the folder and package `$` are put in the package of the case;
 * - `isOverruled`: whether `--unsafe` makes the change;
 * - `compiles`: false where the refusal is about code that javac 17 rejects;
 * - `warning`: a pattern for the warning that it gets.
 */
const path = require('node:path');
const { transforms } = require('../../../transforms/index.ts');
const { scratch } = require('../../support/files');
const { LIB } = require('./library');

const classWith = ({ java, imports = [] }, packageName) => `package ${packageName};
${imports.map((name) => `import ${name};`).join('')}
import java.io.*;
import java.util.*;
import java.util.function.*;
import lib.*;
class A {
static void work() {}
static void read() throws IOException {}
static void log(Object value) {}
static boolean ready() { return true; }
${java}
}
`;

const neighboursOf = ({ files = {} }, packageName) =>
  Object.fromEntries(
    Object.entries(files)
      .filter(([file]) => file.startsWith('$/'))
      .map((entry) => entry.map((text) => text.replace('$', packageName))),
  );

const cases = transforms
  .flatMap(({ name: transform }) =>
    Object.entries(require(`./${transform}`)).flatMap(([reason, table]) =>
      Object.entries(table).map(([name, entry]) => ({
        transform,
        reason,
        name,
        isOverruled: false,
        compiles: true,
        ...(typeof entry === 'string' ? { java: entry } : entry),
      })),
    ),
  )
  // With a package for each, javac can take them all at once.
  .map((each, i) => ({
    ...each,
    file: `case${i}/A.java`,
    source: classWith(each, `case${i}`),
    neighbours: neighboursOf(each, `case${i}`),
  }));

let library;

/** The results for a case without and with `--unsafe`. */
async function resultsOf({ transform, source, options, file, files, neighbours }, rewriteSource) {
  library ??= scratch(LIB);
  const all = { transforms: [transform], sourcepath: [library], ...options };
  if (files) all.filename = path.join(scratch({ ...files, ...neighbours, [file]: source }), file);
  return { plain: await rewriteSource(source, all), unsafe: await rewriteSource(source, { ...all, unsafe: true }) };
}

module.exports = { cases, resultsOf };
