/** The one module that loads Prettier. It prints headers alone, as on a whole file it would change much else. */
import type { Options, Plugin } from 'prettier';
import { once, recent } from '../../source/collections';
import { applyEdits, difference, type Edit } from '../../source/edits';
import { indentAt, lineEnd, lineStart, newlineAt, startsLine } from '../../source/lines';
import type { JavaFile } from '../reading/java-file';
import type { Block, Try } from '../tree/nodes';
import { interiorOf } from './indentation';

export interface PrintSettings {
  printWidth: number;
  tabWidth: number;
  /** The project's Prettier options, if it has any: then the output must be what Prettier would leave alone. */
  prettier?: Options;
}

export const defaultPrintSettings: PrintSettings = { printWidth: 120, tabWidth: 4 };

export const loadPrettier = once(() => ({
  prettier: require('prettier/standalone') as typeof import('prettier/standalone'),
  plugin: require('prettier-plugin-java') as Plugin,
}));

/** The lines between the parentheses of a header: one if it fits, else each without the header's indentation. */
const layOut = recent(1000, async (request: string): Promise<string[]> => {
  const [keyword, content, options] = JSON.parse(request) as [string, string, Options];
  const { prettier, plugin } = loadPrettier();
  const statement = keyword === 'catch' ? `try {} catch (${content}) {x();}` : `try (${content}) {x();}`;
  const printed = await prettier.format(`class A {{${statement}}}`, { ...options, parser: 'java', plugins: [plugin] });
  const inside = printed.slice(printed.indexOf('(') + 1, printed.lastIndexOf(') {'));
  const lines = inside.split('\n');
  if (lines.length === 1) return lines;
  const margin = 3 * (options.tabWidth as number);
  return lines.slice(1, -1).map((line) => line.slice(margin));
});

/** Prints the parenthesized part of `catch (…)` or `try (…)` to fit into one file. */
export class HeaderPrinter {
  private formatted?: Promise<string | undefined>;

  constructor(
    private readonly file: JavaFile,
    readonly settings: () => PrintSettings,
  ) {}

  /**
   * @param open where the `(` will stand
   * @param parts alternatives or resources. Prettier sees stand-ins of the same length, so it decides
   *   the layout and cannot respell them.
   * @param padding what the file has inside its parentheses, as in `catch( A e )`
   */
  async print(statement: Try, open: Opening, parts: string[], padding: string): Promise<string> {
    const { text } = this.file;
    const { printWidth, tabWidth } = this.settings();
    const isCatch = open.keyword === 'catch';
    const standIns = parts.map((part, i) => {
      const suffix = !isCatch ? ' r = v' : i === parts.length - 1 ? ' e' : '';
      return 'X'.repeat(Math.max(1, Math.min(lineEnd(part, 0), 1000) - suffix.length)) + suffix;
    });
    const columnInSample = 4 + (isCatch ? '} catch ' : 'try ').length;
    const column = open.lineSoFar.replaceAll('\t', ' '.repeat(tabWidth)).length;
    const width = Math.max(1, printWidth - column + columnInSample - 2 * padding.length);
    const options: Options = { printWidth: width, tabWidth: 2, trailingComma: 'none' };
    const lines = await layOut(JSON.stringify([open.keyword, standIns.join(isCatch ? ' | ' : '; '), options]));

    let next = 0;
    const restore = (layout: string): string => layout.replace(/X+(?:\s+r\s+=\s+v| e)?/g, () => parts[next++]);
    if (lines.length === 1 && lines[0].length <= width - columnInSample - 4)
      return `(${padding}${restore(lines[0])}${padding})`;
    const newline = newlineAt(text, statement.start);
    const indent = /^[ \t]*/.exec(open.lineSoFar)?.[0] ?? '';
    const margin = newline + indent + this.indentUnit(statement);
    return `(${margin}${restore(lines.join(margin))}${newline}${indent})`;
  }

  /**
   * For edits beyond a header, which Prettier might lay out anew. If the project uses
   * Prettier and the file is as Prettier leaves it, so is the result.
   */
  async conform(edits: Edit[]): Promise<Edit[]> {
    const { text } = this.file;
    const { prettier: options } = this.settings();
    if (!options) return edits;
    const { prettier, plugin } = loadPrettier();
    const format = (source: string): Promise<string | undefined> =>
      prettier.format(source, { ...options, parser: 'java', plugins: [plugin] }).catch(() => undefined);
    this.formatted ??= format(text);
    const result = (await this.formatted) === text && (await format(applyEdits(text, edits)));
    return result ? [difference(text, result)] : edits;
  }

  /** One level of indentation, as the statement or else the code around it has it. */
  indentUnit(statement: Try): string {
    const { text, tokens } = this.file;
    const outer = indentAt(text, statement.start);
    const inner = tokens.start(tokens.indexAt(statement.body.start) + 1);
    if (startsLine(text, inner)) {
      const indent = indentAt(text, inner);
      if (indent.length > outer.length && indent.startsWith(outer)) return indent.slice(outer.length);
    }
    const around = indentAt(text, statement.parent?.start ?? 0);
    if (outer.length > around.length && outer.startsWith(around)) return outer.slice(around.length);
    return outer.startsWith('\t') && !outer.includes(' ') ? '\t' : '    ';
  }

  /** The indentation of what is in one of a statement's blocks. */
  indentInside(block: Block, statement: Try): string {
    const { text } = this.file;
    const { start } = interiorOf(this.file, block);
    return startsLine(text, start)
      ? indentAt(text, start)
      : indentAt(text, statement.start) + this.indentUnit(statement);
  }

  /** The opening of a header whose `(` is at an offset. */
  openingAt(keyword: Opening['keyword'], offset: number): Opening {
    return { keyword, lineSoFar: this.file.text.slice(lineStart(this.file.text, offset), offset) };
  }
}

export interface Opening {
  keyword: 'catch' | 'try';
  /** The text on the line before the `(`. */
  lineSoFar: string;
}
