/**
 * What the steps of one fix share. A step first says which comments it displaces and which code it keeps. That is cheap,
 * and tells whether the fix may be made. Its edits are written later, when all steps are known.
 */
import type { JavaFile } from '../java/reading/java-file';
import { holderOf } from '../java/tree/extents';
import type { Node } from '../java/tree/nodes';
import { objection, type Objection } from '../proofs/objections';
import { contains, covers, inOrder, replacement, type Edit, type Range } from '../source/edits';
import { indentAt, newlineAt, startsLine } from '../source/lines';
import type { Spelling } from './class-names';
import { isForTool, labelled } from './comments/kinds';
import { commentRuns } from './comments/placement';
import type { HeaderPrinter } from './layout/header-printer';
import { indentUnit, movedText, shifted, trimmed } from './layout/indentation';

/** New text, and ranges of the old code that keep their bytes and comments. */
export type Code = (string | Range)[];

/** Gives the words to put in front of a comment that has lost its code, if any. */
export type Label = (comment: Range) => string;

export interface Written {
  edits: Edit[];
  /** The canonical names of the classes that the edits name, and of those that have to be imported for it. */
  classes: string[];
  imports: string[];
  /** Whether Prettier might lay out anew what was edited. */
  needsFormatter: boolean;
}

export class Draft {
  readonly newline: string;
  readonly spellings: Spelling[] = [];
  /** Whether a step writes a header, above which the comments of removed code go. */
  hasHeader = false;

  private readonly steps: (() => void | Promise<void>)[] = [];
  private needsFormatter = false;
  private readonly kept: Range[] = [];
  private readonly displaced: Range[] = [];
  private readonly dropped: Range[] = [];
  private loose: { comment: Range; label?: Label }[] = [];

  private edits: Edit[] = [];
  private removals: Edit[] = [];
  private readonly closers: Edit[] = [];
  private readonly shifts: (Range & { levels: number })[] = [];

  /** The statement or member whose indentation the steps go by. */
  anchor: Node;

  constructor(
    readonly file: JavaFile,
    subject: Node,
    readonly printer: HeaderPrinter,
  ) {
    this.anchor = holderOf(subject);
    this.newline = newlineAt(file.text, subject.start);
  }

  /** One level of indentation. */
  get unit(): string {
    return indentUnit(this.file, this.anchor);
  }

  private get base(): string {
    return indentAt(this.file.text, this.anchor.start);
  }

  /** For a step that shifts some statements, which may lie around the subject. */
  reach(first: Node, last: Node): void {
    if (contains({ start: first.start, end: last.end }, this.anchor)) this.anchor = first;
  }

  /** @param needsFormatter false if all that it writes is laid out by Prettier already */
  later(write: () => void | Promise<void>, needsFormatter = true): void {
    this.steps.push(write);
    this.needsFormatter ||= needsFormatter;
  }

  /** This code is written again somewhere, with its comments. */
  keep(code: Code): void {
    for (const piece of code) if (typeof piece !== 'string') this.kept.push(piece);
  }

  /** The comments in a range will not be on the code that they were on, unless that is kept. */
  displace(range: Range): void {
    this.displaced.push(...commentRuns(this.file, range));
  }

  /** The code in a range goes, and its comments wait for a header. */
  loosen(range: Range, label?: Label): void {
    this.displace(range);
    this.loose.push(...commentRuns(this.file, range).map((comment) => ({ comment, label })));
  }

  /** These comments go with their code, and wait for no header. */
  drop(comments: Range[]): void {
    this.dropped.push(...comments);
  }

  /** A comment for a tool works only on its own code. */
  strandedMarkers(): Objection<'tool-comment'>[] {
    const marker = inOrder(this.displaced).find((each) => !this.isKept(each) && isForTool(this.file.textOf(each)));
    return marker
      ? [objection('tool-comment', marker, 'a tool reads this comment, and it would not stay on its code')]
      : [];
  }

  private isKept(comment: Range): boolean {
    return this.kept.some((range) => contains(range, comment));
  }

  private needsPlace(comment: Range): boolean {
    return !this.isKept(comment) && !this.dropped.some((range) => contains(range, comment));
  }

  /** The comments in a range that no kept code takes along, as they read at an indentation. */
  commentsLeftIn(range: Range, indent: string): string[] {
    return commentRuns(this.file, range)
      .filter((comment) => this.needsPlace(comment))
      .map((comment) => movedText(this.file, comment, indent));
  }

  hasLooseComments(): boolean {
    return this.loose.some(({ comment }) => this.needsPlace(comment));
  }

  /** The comments that wait for a header. Of labelled ones that say the same, one is enough. */
  takeLooseComments(indent: string): string[] {
    const seen = new Set<string>();
    const texts = this.loose.flatMap(({ comment, label }) => {
      if (!this.needsPlace(comment)) return [];
      const text = movedText(this.file, comment, indent);
      if (!label) return text;
      const fresh = labelled(text, label(comment), (line) => this.printer.fits(indent + line), this.newline + indent);
      return seen.size === seen.add(fresh).size ? [] : fresh;
    });
    this.loose = [];
    return texts;
  }

  linesAbove(comments: string[], indent: string): string {
    return comments.map((comment) => comment + this.newline + indent).join('');
  }

  edit(...edits: Edit[]): void {
    this.edits.push(...edits);
  }

  /** A removal takes white space along, which other edits may reach into. It gives way to them. */
  erase(removals: Edit[]): void {
    this.removals.push(...removals);
  }

  /** Of blocks that end at one place, the one opened last closes first. */
  close(edit: Edit): void {
    this.closers.unshift(edit);
  }

  /** The lines that start in a range end up so many levels deeper. */
  shift({ start, end }: Range, levels: number): void {
    this.shifts.push({ start, end, levels });
  }

  /** The indentation that the line of an offset will have, by the steps so far. */
  indentOf(offset: number): string {
    const { text } = this.file;
    const own =
      startsLine(text, offset) || offset <= this.anchor.start ? indentAt(text, offset) : this.base + this.unit;
    const levels = this.levelsAt(offset);
    const rest = own.startsWith(this.base) ? own.slice(this.base.length) : '';
    return this.base + (levels >= 0 ? this.unit.repeat(levels) + rest : rest.slice(-levels * this.unit.length));
  }

  /** Old code as it reads at another indentation. What earlier steps changed in it moves along. */
  moved(range: Range, indent: string): string {
    const isInside = (edit: Edit): boolean => contains(range, trimmed(this.file.text, edit));
    const own = givingWay(this.edits.filter(isInside), this.removals.filter(isInside)).flatMap((edit) => {
      const [start, end] = [Math.max(edit.start, range.start), Math.min(edit.end, range.end)];
      return start <= end ? { ...edit, start, end } : [];
    });
    this.edits = this.edits.filter((edit) => !isInside(edit));
    this.removals = this.removals.filter((edit) => !isInside(edit));
    return movedText(this.file, range, indent, own);
  }

  spelled(code: Code, indent: string): string {
    return code.map((piece) => (typeof piece === 'string' ? piece : this.moved(piece, indent))).join('');
  }

  async write(): Promise<Written> {
    for (const step of this.steps) await step();
    const edits = givingWay([...this.closers, ...this.edits], this.removals);
    const namesOf = (some: Spelling[]): string[] => [...new Set(some.map(({ canonicalName }) => canonicalName))];
    return {
      edits: [...this.reindented(edits), ...edits],
      classes: namesOf(this.spellings),
      imports: namesOf(this.spellings.filter(({ needsImport }) => needsImport)),
      needsFormatter: this.needsFormatter,
    };
  }

  private levelsAt(offset: number): number {
    return this.shifts.reduce((sum, shift) => sum + (covers(shift, offset) ? shift.levels : 0), 0);
  }

  private reindented(edits: Edit[]): Edit[] {
    const bounds = [...new Set(this.shifts.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
    return bounds.slice(1).flatMap((end, i) => {
      const levels = this.levelsAt(bounds[i]);
      const [from, to] = [-levels, levels].map((count) => this.base + this.unit.repeat(Math.max(0, count)));
      return shifted(this.file, { start: bounds[i], end }, from, to, edits);
    });
  }
}

/** Some edits, and the parts of some removals that they leave. */
function givingWay(edits: Edit[], removals: Edit[]): Edit[] {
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
