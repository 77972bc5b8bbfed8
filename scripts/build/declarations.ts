/** The package's types. Each file is declared on its own, which takes a fraction of the time of a whole `tsc`. */
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** Declares a source, and all that its declarations import. */
export function writeDeclarations(entry: string, folder: string): void {
  const sources = new Set([path.normalize(entry)]);
  for (const fileName of sources) {
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(fs.readFileSync(fileName, 'utf8'), {
      fileName,
      reportDiagnostics: true,
    });
    const [fault] = diagnostics;
    if (fault) throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(fault.messageText, '\n')}`);
    const target = path.join(folder, fileName.replace(/\.ts$/, '.d.ts'));
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, outputText);
    for (const imported of ts.preProcessFile(outputText).importedFiles)
      sources.add(path.join(path.dirname(fileName), `${imported.fileName}.ts`));
  }
}
