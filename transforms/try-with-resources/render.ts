/** Turns a conversion into edits. Code keeps its bytes, but for the indentation that new statements around it add. */
import type { Part } from '../../src/rewrite/layout/header-printer';
import { interiorOf, movedText, shifted, spacingBefore } from '../../src/rewrite/layout/indentation';
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Block, Statement, Try } from '../../src/java/tree/nodes';
import { statementsOf } from '../../src/java/tree/walk';
import { covers, inOrder, insertion, replacement, type Edit, type Range } from '../../src/source/edits';
import {
  endsLine,
  indentAt,
  lineEnd,
  newlineAt,
  nextLineStart,
  removalsOf,
  startsLine,
  withoutSpareBlankLine,
} from '../../src/source/lines';
import type { Context } from '../transform';
import { cleanupRange, commentsOfCloses, commentsOfOpenings, keptPart, markersOf, withComments } from './comments';
import type { Conversion, Resource } from './conversion';
import { partFor, redeclarations, removeDeclarations } from './declarations';
import { endOf, type Layer, type Layers } from './layers';
import { isDissolved } from './nesting';

export const render = (conversion: Conversion, layers: Layers, context: Context): Promise<Edit[]> =>
  new Renderer(conversion, layers, context).edits();

/** Code that ends up so many levels deeper. */
type Shift = Range & { levels: number };

const openingOf = ({ opening }: Resource): Statement => opening?.statement as Statement;

class Renderer {
  private readonly file: JavaFile;
  private readonly statement: Try;
  private readonly base: string;
  private readonly unit: string;
  private readonly newline: string;
  private readonly shifts: Shift[] = [];
  /** Said of the closes and the declarations. They go above the first header. */
  private pending?: (indent: string) => string[];

  constructor(
    private readonly conversion: Conversion,
    private readonly layers: Layers,
    private readonly context: Context,
  ) {
    this.file = context.file;
    this.statement = conversion.statement;
    this.base = indentAt(this.file.text, this.statement.start);
    this.unit = context.printer.indentUnit(this.statement);
    this.newline = newlineAt(this.file.text, this.statement.start);
  }

  async edits(): Promise<Edit[]> {
    const { conversion, file } = this;
    const { resources } = conversion;
    const declarations = removeDeclarations(resources, file);
    this.pending = (indent) => [
      ...commentsOfOpenings(declarations, resources, indent, file),
      ...commentsOfCloses(conversion, indent, this.context),
    ];
    const [starts, ends]: Edit[][] = [[], []];
    for (const layer of this.layers.outer) starts.push(await this.outerStart(layer));
    starts.push(...(isDissolved(conversion, this.layers) ? this.dissolving() : await this.ownHeader()));
    for (const layer of this.layers.inner) {
      const [start, end] = await this.innerLayer(layer);
      starts.push(start);
      ends.unshift(end);
    }
    const joined = [
      ...this.layers.own.filter(({ isLate }) => isLate),
      ...this.layers.inner.flatMap((layer) => layer.resources.slice(1)),
    ];
    const removals = [
      ...withoutSpareBlankLine(
        file.text,
        removalsOf(file.text, inOrder(joined.map((each) => withComments(openingOf(each), file)))),
      ),
      ...removalsOf(
        file.text,
        inOrder(
          resources.flatMap(({ ownClose, clearings }) =>
            [...ownClose, ...clearings].map((each) => withComments(each, file)),
          ),
        ),
      ),
    ];
    const edits = withoutOverlap([...starts, ...ends, this.cleanup()], [...declarations, ...removals]);
    const homes = redeclarations(resources, file);
    return [...edits, ...this.reindented(edits), ...homes];
  }

  private levelsAt(offset: number): number {
    return this.shifts.reduce((sum, shift) => sum + (covers(shift, offset) ? shift.levels : 0), 0);
  }

  /** The indentation that the line of an offset will have, by the layers so far. */
  private indentOf(offset: number): string {
    const { text } = this.file;
    const own =
      startsLine(text, offset) || offset <= this.statement.start ? indentAt(text, offset) : this.base + this.unit;
    const levels = this.levelsAt(offset);
    const rest = own.startsWith(this.base) ? own.slice(this.base.length) : '';
    return this.base + (levels >= 0 ? this.unit.repeat(levels) + rest : rest.slice(this.unit.length));
  }

  private reindented(edits: Edit[]): Edit[] {
    const bounds = [...new Set(this.shifts.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
    return bounds.slice(1).flatMap((end, i) => {
      const levels = this.levelsAt(bounds[i]);
      const [from, to] = [Math.max(0, -levels), Math.max(0, levels)].map(
        (count) => this.base + this.unit.repeat(count),
      );
      return shifted(this.file, { start: bounds[i], end }, from, to, edits);
    });
  }

  /** The comments of some resources, each followed by a line break. */
  private above(moved: Resource[], indent: string): string {
    const own = moved.flatMap((resource, i) => {
      const whole = withComments(openingOf(resource), this.file);
      const isInPlace = i === 0 && this.layers.inner.some(({ resources }) => resources[0] === resource);
      return commentsOfOpenings(
        [isInPlace ? { ...whole, start: openingOf(resource).start } : whole],
        [resource],
        indent,
        this.file,
      );
    });
    const comments = [...own, ...(this.pending?.(indent) ?? [])];
    this.pending = undefined;
    return comments.map((comment) => comment + this.newline + indent).join('');
  }

  /** The parenthesized part, and what must end the line of its last resource. */
  private async header(parts: Part[], indent: string): Promise<{ text: string; marker: string }> {
    const text = await this.context.printer.print(
      this.statement,
      { keyword: 'try', lineSoFar: `${indent}try ` },
      parts,
      '',
    );
    const marker = parts.at(-1)?.marker;
    return { text, marker: marker ? ` ${marker}` : '' };
  }

  /** `try (…) {` with the comments above it. */
  private async start(resources: Resource[], indent: string): Promise<string> {
    const { text, marker } = await this.header(
      resources.map((each) => partFor(each, indent, this.file)),
      indent,
    );
    const space = spacingBefore(this.file, this.statement.body.start, indent) || ' ';
    const brace = space === ' ' ? ` {${marker}` : `${marker}${space}{`;
    return `${this.above(
      resources.filter(({ isLate }) => isLate),
      indent,
    )}try ${text}${brace}`;
  }

  private async outerStart({ resources, first }: Layer): Promise<Edit> {
    const { start } = withComments(first, this.file);
    const indent = this.indentOf(start);
    this.shifts.push({ start, end: this.statement.end, levels: 1 });
    return insertion(start, (await this.start(resources, indent)) + this.newline + indent + this.unit);
  }

  private async innerLayer({ resources, first }: Layer): Promise<[Edit, Edit]> {
    const { file } = this;
    const { text } = file;
    const indent = this.indentOf(first.start);
    const block = first.parent as Block;
    const limit = endOf(resources[0], this.conversion.resources);
    const { end: opened } = file.withTrailingComments(first);
    // The statement ends after the last thing in it that stays.
    const gone = this.conversion.resources.flatMap(({ ownClose, clearings }) => [...ownClose, ...clearings]);
    const last = statementsOf(block).findLast((each) => each.start < limit && !gone.includes(each)) as Statement;
    const hasOwnClose = gone.some((each) => each.parent === block && each.start > last.start && each.start < limit);
    const end = hasOwnClose ? file.withTrailingComments(last).end : interiorOf(file, block).end;
    const next = nextLineStart(text, opened);
    const taken = endsLine(text, opened) && endsLine(text, next) && next < end ? lineEnd(text, next) : opened;
    this.shifts.push({ start: first.start, end, levels: 1 });
    const needsBreak = !startsLine(text, first.start) && this.pending?.(indent).length;
    const head = (needsBreak ? this.newline + indent : '') + (await this.start(resources, indent));
    return [replacement({ start: first.start, end: taken }, head), insertion(end, `${this.newline}${indent}}`)];
  }

  /** The block of a statement that is gone becomes plain statements. */
  private dissolving(): Edit[] {
    const { file, statement } = this;
    const interior = interiorOf(file, statement.body);
    const indent = this.indentOf(statement.start);
    const comments = commentsOfOpenings([{ start: statement.start, end: statement.body.start }], [], indent, file);
    this.shifts.push({ ...interior, levels: -1 });
    const needsBreak =
      !endsLine(file.text, statement.end) && file.tokens.commentsIn(interior).at(-1)?.end === interior.end;
    return [
      replacement(
        { start: statement.start, end: interior.start },
        comments.map((comment) => comment + this.newline + indent).join(''),
      ),
      replacement({ start: interior.end, end: statement.body.end }, needsBreak ? this.newline + indent : ''),
    ];
  }

  private async ownHeader(): Promise<Edit[]> {
    const { file, statement } = this;
    const { text, tokens } = file;
    const { own } = this.layers;
    if (own.length === 0) return [];
    const indent = this.indentOf(statement.start);
    const absorbed = this.absorbable();
    const parts = (isLate: boolean): Part[] =>
      own.filter((each) => each.isLate === isLate).map((each) => partFor(each, indent, file));
    const written = (nodes: Range[]): Part[] => nodes.map((node) => ({ text: movedText(file, node, indent) }));
    const header = await this.header(
      [...parts(false), ...written(statement.resources), ...parts(true), ...written(absorbed?.resources ?? [])],
      indent,
    );
    const keyword = tokens.indexAt(statement.start);
    const old = tokens.range(keyword, statement.resources.length > 0 ? tokens.partner(keyword + 1) : keyword);
    const comments = this.above(
      own.filter(({ isLate }) => isLate),
      indent,
    );
    const isBraceBelow = startsLine(text, statement.body.start);
    const fresh = `${comments}try ${header.text}${old.end === statement.body.start ? ' ' : ''}`;
    const afterBrace = isBraceBelow ? old.end : statement.body.start + 1;
    const isOpen = endsLine(text, afterBrace) || text.slice(afterBrace).trimStart().startsWith('//');
    const marker = header.marker
      ? [insertion(afterBrace, header.marker + (isOpen ? '' : this.newline + indent + this.unit))]
      : [];
    if (!absorbed) return [replacement(old, fresh), ...marker];
    const content = movedText(file, interiorOf(file, absorbed.body), indent + this.unit);
    return [
      replacement(old, fresh),
      replacement(
        statement.body,
        `{${content && this.newline + indent + this.unit + content}${this.newline}${indent}}`,
      ),
    ];
  }

  /** `try (a) { try (b) {…} }` is `try (a; b) {…}` (JLS 14.20.3.1). */
  private absorbable(): Try | undefined {
    const { tokens } = this.file;
    const { body } = this.statement;
    const { own, inner } = this.layers;
    const [only, ...more] = statementsOf(body).filter(
      (each) => !own.some((resource) => resource.opening?.statement === each),
    );
    if (
      more.length > 0 ||
      only?.kind !== 'try' ||
      inner.length > 0 ||
      own.some((each) => markersOf(each, this.file).length > 0)
    )
      return undefined;
    const isPlain = only.resources.length > 0 && only.catches.length === 0 && !only.finally;
    return isPlain && tokens.commentsIn(body).length === tokens.commentsIn(only.body).length ? only : undefined;
  }

  /** What is left of `finally`, and the ends of the statements around the old one. */
  private cleanup(): Edit {
    const { file, statement, newline, unit, base } = this;
    const { before, rest } = this.conversion;
    const { length: depth } = this.layers.outer;
    const range = cleanupRange(this.conversion);
    const block = statement.finally as Block;
    const keyword = file.tokens.start(file.tokens.indexAt(range.start));
    const clause = (statements: Statement[][], indent: string): string => {
      const parts = statements
        .flatMap((each) => keptPart(each, file))
        .map((part) => newline + indent + unit + movedText(file, part, indent + unit));
      return parts.length === 0
        ? ''
        : `${spacingBefore(file, keyword, indent)}finally${spacingBefore(file, block.start, indent)}{${parts.join('')}${newline}${indent}}`;
    };
    if (depth === 0) return replacement(range, clause([before, rest], base));
    const braces = Array.from({ length: depth }, (_, i) => `${newline}${base}${unit.repeat(depth - 1 - i)}}`);
    return replacement(range, clause([before], base + unit.repeat(depth)) + braces.join('') + clause([rest], base));
  }
}

/** Removals take white space along, which other edits may reach into. They give way. */
function withoutOverlap(edits: Edit[], removals: Edit[]): Edit[] {
  const clipped = removals.flatMap((removal) => {
    const pieces: Edit[] = [];
    let { start } = removal;
    for (const edit of inOrder(edits).filter((each) => each.start < removal.end && each.end > removal.start)) {
      if (edit.start > start) pieces.push(replacement({ start, end: edit.start }, ''));
      start = Math.max(start, edit.end);
    }
    return start < removal.end ? [...pieces, replacement({ start, end: removal.end }, '')] : pieces;
  });
  return [...edits, ...clipped];
}
