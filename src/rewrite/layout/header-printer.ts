/** The one module that loads Prettier. It prints headers alone, as on most files it would change much else. */
import type { Doc, Options, Plugin } from 'prettier';
import { once, recent } from '../../source/collections';
import { hasLineEnd, indentAt, lineEnd, lineStart, newlineAt } from '../../source/lines';
import type { JavaFile } from '../../java/reading/java-file';
import type { Node } from '../../java/tree/nodes';
import type { Check } from './checks';
import { continuationIn, headerStyleIn, unionStyleIn, type UnionStyle } from './house-style';
import { indentUnit } from './indentation';

export interface PrintSettings {
  printWidth: number;
  tabWidth: number;
  /** The project's Prettier options, if it has any: then the output must be what Prettier would leave alone. */
  prettier?: Options;
  /** Whether the project states the width, which is else a guess. */
  isWidthStated?: boolean;
  /** Whether a wrapped line ends with its operator, if the project says. */
  isOperatorLast?: boolean;
  /** The formatter that the build runs over whole files, if it is one that has no settings to speak of. */
  formatter?: 'google-java-format' | 'palantir-java-format';
  /** In levels, where a file has no continued line to go by. */
  continuation?: number;
  /** Where a file has no wrapped union to go by. */
  unionStyle?(): UnionStyle | undefined;
  /** Whether each switch must have a `default`. */
  needsDefault?: boolean;
  /** Other rules of Checkstyle that the project has, and that new code could break. */
  checks?: Check[];
}

export const defaultPrintSettings: PrintSettings = { printWidth: 120, tabWidth: 4 };

const loadPrettier = once(() => ({
  prettier: require('prettier/standalone') as Pick<typeof import('prettier'), 'format' | 'doc'>,
  plugin: require('prettier-plugin-java') as Plugin,
}));

/** Nothing for a text that Prettier cannot parse. */
export function formatWhole(text: string, options: Options): Promise<string | undefined> {
  const { prettier, plugin } = loadPrettier();
  // On Windows git checks out with CRLF what the project formats with LF.
  return prettier
    .format(text, { ...options, endOfLine: 'auto', parser: 'java', plugins: [plugin] })
    .catch(() => undefined);
}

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

/** An alternative or a resource. */
export interface Part {
  text: string;
  /** The `R r =` that `text` starts with, if a line may break after it. */
  head?: string;
  /** What must end its line, as a tool reads it there. After the last part the caller puts it. */
  marker?: string;
}

/** Prints the parenthesized part of `catch (…)` or `try (…)` to fit into one file. */
export class HeaderPrinter {
  readonly style = once(() => headerStyleIn(this.file));

  constructor(
    private readonly file: JavaFile,
    readonly settings: () => PrintSettings,
  ) {}

  /**
   * Prettier sees stand-ins for the parts, so it decides the layout and cannot respell them.
   * @param statement one whose indentation shows the file's
   * @param padding what the file has inside its parentheses, as in `catch( A e )`
   */
  async print(statement: Node, open: Opening, parts: Part[], padding: string): Promise<string> {
    const { printWidth, prettier, formatter } = this.settings();
    const room = printWidth - this.widthOf(`${open.lineSoFar}(${padding}${padding})${open.rest ?? ' {'}`);
    const [line] = await this.laidOut(open, parts, Infinity);
    const isMarked = parts.length > 1 && parts.some(({ marker }) => marker);
    const fits = parts.length > 1 ? line.length <= room && !hasLineEnd(line) : lineEnd(line, 0) <= room;
    const isListed = formatter && open.keyword === 'try' && parts.length > 1;
    if (fits && !isMarked && !isListed) return `(${padding}${line}${padding})`;
    if (!prettier || isMarked) return `(${padding}${this.filled(statement, open, parts, padding)}${padding})`;
    const indent = indentAt(open.lineSoFar, 0);
    const newline = newlineAt(this.file.text, statement.start);
    const margin = newline + indent + indentUnit(this.file, statement);
    return `(${margin}${(await this.laidOut(open, parts, Math.min(room, line.length - 1))).join(margin)}${newline}${indent})`;
  }

  /** @param room for a header on one line */
  private async laidOut({ keyword }: Opening, parts: Part[], room: number): Promise<string[]> {
    const isCatch = keyword === 'catch';
    // With no limit the lengths do not count, and one layout serves for all headers of so many parts.
    const standIns = parts.map(({ text }, i) => {
      const suffix = !isCatch ? ' r = v' : i === parts.length - 1 ? ' e' : '';
      return 'X'.repeat(room === Infinity ? 1 : Math.max(1, Math.min(lineEnd(text, 0), 1000) - suffix.length)) + suffix;
    });
    const around = `    ${isCatch ? '} catch' : 'try'} () {`.length;
    const options: Options = {
      printWidth: Math.max(1, Math.min(room, 1e6) + around),
      tabWidth: 2,
      trailingComma: 'none',
    };
    const lines = await layOut(JSON.stringify([keyword, standIns.join(isCatch ? ' | ' : '; '), options]));
    let next = 0;
    // Prettier may break a stand-in after its `=`, where the part itself stays whole.
    const joined = lines
      .join('\n')
      .replace(/X+\s+r\s+=\s+v|X+(?: e)?/g, 'X')
      .split('\n');
    return joined.map((line) => line.replace(/X/g, () => parts[next++].text));
  }

  /** Each resource gets a line. Alternatives fill theirs, unless the project's formatter gives each its own. */
  private filled(
    statement: Node,
    { keyword, lineSoFar, rest = ' {' }: Opening,
    parts: Part[],
    padding: string,
  ): string {
    const { builders, printer } = loadPrettier().prettier.doc;
    const settings = this.settings();
    const [indent, unit] = [indentAt(lineSoFar, 0), indentUnit(this.file, statement)];
    const step = this.continuationOf(unit);
    const usual = { isBarFirst: true, isAligned: false };
    const customary = (): UnionStyle => unionStyleIn(this.file.text) ?? settings.unionStyle?.() ?? usual;
    const style = keyword !== 'catch' ? undefined : settings.formatter ? usual : customary();
    const opening = `${lineSoFar}(${padding}`;
    const margin = style?.isAligned ? indent + ' '.repeat(opening.length - indent.length) : indent + step;
    const closing = `${padding})${rest}`;
    const isApart = keyword === 'try' || settings.formatter !== undefined;
    // The value of one of several resources must not look like the next of them.
    const valueStep = parts.length > 1 ? step : '';
    const pieces: string[] = [];
    const standIn = (piece: string): string => 'X'.repeat(Math.max(1, lineEnd(pieces[pieces.push(piece) - 1], 0)));
    const docs = parts.flatMap(({ text, head, marker }, i): Doc[] => {
      const isLast = i === parts.length - 1;
      const before = style?.isBarFirst && i > 0 ? '| ' : '';
      const after = isLast ? closing : !style ? ';' : style.isBarFirst ? '' : ' |';
      // Later lines of a value move along with its first. Those of a text block are part of the value.
      const whole = i > 0 && !text.includes('"""') ? text.replace(/(?:\r\n?|\n)(?=.)/g, `$&${step}`) : text;
      const value = head ? text.slice(head.length + 1) : '';
      // A value that is too long for any line starts beside its name, and is wrapped later like other code.
      const own =
        head && !hasLineEnd(text) && this.fits(margin + valueStep + value + after)
          ? builders.group([
              standIn(head),
              builders.align(this.widthOf(valueStep), [builders.line, standIn(value)]),
              after,
            ])
          : [before, standIn(whole), after];
      const suffix = marker && !isLast ? builders.lineSuffix([' ', standIn(marker)]) : '';
      return [...(i === 0 ? [] : [isApart ? builders.hardline : builders.line]), [own, suffix]];
    });
    const [start, hang] = [this.widthOf(opening), this.widthOf(margin)];
    const doc = [' '.repeat(start), builders.align(hang, builders.fill(docs))];
    const { formatted } = printer.printDocToString(doc, {
      printWidth: settings.printWidth,
      tabWidth: settings.tabWidth,
      useTabs: false,
    });
    const newline = newlineAt(this.file.text, statement.start);
    return formatted
      .slice(start, -closing.length)
      .replace(/\n( *)/g, (_, spaces: string) => newline + margin + (spaces.length > hang ? step : ''))
      .replace(/X+/g, () => pieces.shift() as string);
  }

  /** How much further in than its first line the later lines of a statement are. */
  continuationOf(unit: string): string {
    const { formatter, continuation = 2 } = this.settings();
    return formatter ? unit + unit : (continuationIn(this.file, unit) ?? unit.repeat(continuation));
  }

  fits(line: string): boolean {
    return this.widthOf(line) <= this.settings().printWidth;
  }

  /** In columns. */
  widthOf(line: string): number {
    return line.replaceAll('\t', ' '.repeat(this.settings().tabWidth)).length;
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
  /** What follows the `)` on its line, if that is not ` {`. */
  rest?: string;
}
