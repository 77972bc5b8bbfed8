/** An ESLint rule against import circles. The published ones pass over imports of types, which tangle a design no less. */
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const known = new Map();

/** The files that a file imports, each with the offset of its import. */
function importsOf(file) {
  const text = fs.readFileSync(file, 'utf8');
  if (known.get(file)?.text !== text) {
    const imports = ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName, pos }) => {
      const base = path.resolve(path.dirname(file), fileName);
      const target = fileName.startsWith('.') && [`${base}.ts`, path.join(base, 'index.ts')].find(fs.existsSync);
      return target ? [{ target, pos }] : [];
    });
    known.set(file, { text, imports });
  }
  return known.get(file).imports;
}

function route(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { target } of importsOf(from)) {
    const rest = route(target, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export default {
  create: (context) => ({
    Program() {
      const seen = new Set();
      for (const { target, pos } of importsOf(context.filename)) {
        const circle = route(target, context.filename, seen)?.map((file) => path.basename(file));
        if (!circle) continue;
        return context.report({
          loc: context.sourceCode.getLocFromIndex(pos),
          message: `Imports form a circle: ${circle.join(', ')}.`,
        });
      }
    },
  }),
};
