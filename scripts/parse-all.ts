/** Parses every block of every source below a folder, and names the files that fail: `npm run parse-all -- FOLDER`. */
import fs from 'node:fs';
import path from 'node:path';
import { JavaFile } from '../src/java/reading/java-file';
import { translate } from '../src/java/reading/unicode-escapes';
import { descendants } from '../src/java/tree/walk';
import { decode } from '../src/source/encoding';
import { locator } from '../src/source/lines';
import { SourceError } from '../src/source/source-error';

const [folder] = process.argv.slice(2);
const files = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.java'));
let [blocks, failures] = [0, 0];
for (const name of files) {
  const { text } = decode(fs.readFileSync(path.join(folder, name)));
  try {
    blocks += descendants(new JavaFile(translate(text)).unit).filter(({ kind }) => kind === 'block').length;
  } catch (error) {
    const { offset = 0, message } = error as SourceError;
    console.log(`${name}:${locator(text)(offset).line} ${message}`);
    failures++;
  }
}
console.log(`${files.length} files, ${blocks} blocks, ${failures} failed`);
process.exitCode = failures > 0 ? 1 : 0;
