/** Steps that write the header of a try-with-resources statement, and what is left of a `finally` block. */
import type { JavaFile } from '../../java/reading/java-file';
import type { Block, Statement, Try } from '../../java/tree/nodes';
import { statementsOf } from '../../java/tree/walk';
import { contains, insertion, replacement, type Range } from '../../source/edits';
import {
  endsLine,
  hasLineEnd,
  lineEnd,
  nextLineStart,
  removalsOf,
  startsLine,
  withoutSpareBlankLine,
} from '../../source/lines';
import { isForTool } from '../comments/kinds';
import { withComments } from '../comments/placement';
import type { Code, Draft, Label } from '../draft';
import type { Part } from '../layout/header-printer';
import { interiorOf, spacingBefore } from '../layout/indentation';
import { liftComments } from './remove';
import { enclose } from './wrap';

export interface NewResource {
  /** `final R r`, unless the resource is a variable that is declared already. */
  declaration?: string;
  value: Code;
  /** The statement that opened it. If that is inside the `try`, the step removes it and moves its comments. */
  origin?: Statement;
}

export interface NewTry {
  resources: NewResource[];
  /** The statements of one block that go inside. If the first is the origin of a resource, the header replaces it. */
  first: Statement;
  /** In that case this may be left out, for all up to the end of the block. */
  last?: Statement;
  /** Statements of an old `finally` block for the new statement to have. */
  finally?: Statement[];
}

export function wrapInTry(draft: Draft, { resources, first, last, finally: cleanup = [] }: NewTry): void {
  const { file, newline } = draft;
  const isInPlace = resources[0].origin === first;
  const header = new ResourceHeader(draft, resources, isInPlace ? resources : [], isInPlace);
  const opening = async (indent: string): Promise<string> => {
    const { text, marker } = await header.printed(header.parts(resources, indent), indent);
    const { anchor } = draft;
    const isBelow =
      anchor.kind === 'try' ? startsLine(file.text, anchor.body.start) : draft.printer.style().isBraceBelow;
    return `${header.commentsAbove(indent)}${text}${isBelow ? `${marker}${newline}${indent}{` : ` {${marker}`}`;
  };
  draft.keep(rangesOf([cleanup], file));
  if (!isInPlace)
    return enclose(draft, first, last ?? first, { opening, tail: (indent) => finallyClause(draft, [cleanup], indent) });

  draft.later(async () => {
    const { text } = file;
    const indent = draft.indentOf(first.start);
    const { end } = last ? file.withTrailingComments(last) : interiorOf(file, first.parent as Block);
    const { end: opened } = file.withTrailingComments(first);
    // A blank line after the opening would now follow a brace.
    const next = nextLineStart(text, opened);
    const taken = endsLine(text, opened) && endsLine(text, next) && next < end ? lineEnd(text, next) : opened;
    draft.shift({ start: first.start, end }, 1);
    const lineBreak = !startsLine(text, first.start) && draft.hasLooseComments() ? newline + indent : '';
    draft.edit(replacement({ start: first.start, end: taken }, lineBreak + (await opening(indent))));
    draft.close(insertion(end, `${newline}${indent}}${finallyClause(draft, [cleanup], indent)}`));
  });
}

export function addResources(draft: Draft, statement: Try, resources: NewResource[]): void {
  const { file, newline, unit } = draft;
  const { text, tokens } = file;
  const { body } = statement;
  const inside = resources.filter(({ origin }) => origin && contains(body, origin));
  const header = new ResourceHeader(draft, resources, inside, false);
  draft.later(async () => {
    const indent = draft.indentOf(statement.start);
    const absorbed = header.hasMarkers() ? undefined : loneTryIn(body, inside, file);
    const written = (nodes: Range[]): Part[] => nodes.map((node) => ({ text: draft.moved(node, indent) }));
    const outside = resources.filter((each) => !inside.includes(each));
    const printed = await header.printed(
      [
        ...header.parts(outside, indent),
        ...written(statement.resources),
        ...header.parts(inside, indent),
        ...written(absorbed?.resources ?? []),
      ],
      indent,
    );
    const keyword = tokens.indexAt(statement.start);
    const old = tokens.range(keyword, statement.resources.length > 0 ? tokens.partner(keyword + 1) : keyword);
    draft.edit(replacement(old, `${header.commentsAbove(indent)}${printed.text}${old.end === body.start ? ' ' : ''}`));
    if (absorbed) {
      const content = draft.moved(interiorOf(file, absorbed.body), indent + unit);
      draft.edit(replacement(body, `{${content && newline + indent + unit + content}${newline}${indent}}`));
    } else if (printed.marker) {
      const at = startsLine(text, body.start) ? old.end : body.start + 1;
      const isOpen = endsLine(text, at) || text.slice(at).trimStart().startsWith('//');
      draft.edit(insertion(at, printed.marker + (isOpen ? '' : newline + indent + unit)));
    }
  });
}

/** `try (a) { try (b) {…} }` is `try (a; b) {…}` (JLS 14.20.3.1). */
function loneTryIn(body: Block, inside: NewResource[], { tokens }: JavaFile): Try | undefined {
  const [only, ...more] = statementsOf(body).filter((each) => !inside.some(({ origin }) => origin === each));
  if (more.length > 0 || only?.kind !== 'try') return undefined;
  const isPlain = only.resources.length > 0 && only.catches.length === 0 && !only.finally;
  return isPlain && tokens.commentsIn(body).length === tokens.commentsIn(only.body).length ? only : undefined;
}

/** The resources of one header, with the comments of the statements that opened them. */
class ResourceHeader {
  /** The statements that go, with their comments. */
  private readonly taken: Range[];

  /** @param isInPlace whether the header replaces the first of those `inside`, below the comments above that */
  constructor(
    private readonly draft: Draft,
    private readonly resources: NewResource[],
    inside: NewResource[],
    isInPlace: boolean,
  ) {
    const { file } = draft;
    draft.hasHeader = true;
    for (const resource of resources) draft.keep([...resource.value, ...this.markersOf(resource)]);
    const origins = inside.flatMap(({ origin }) => origin ?? []);
    for (const origin of origins) draft.displace(file.withTrailingComments(origin));
    this.taken = origins.map((each, i) =>
      isInPlace && i === 0 ? file.withTrailingComments(each) : withComments(each, file),
    );
    const gone = this.taken.slice(Number(isInPlace));
    const brace = isInPlace && origins.length > 0 ? nextLineStart(file.text, this.taken[0].end) : undefined;
    draft.later(() => draft.erase(withoutSpareBlankLine(file.text, removalsOf(file.text, gone), brace)));
  }

  /** The comments for tools that end the line of an opening, and so must end its line in the header. */
  private markersOf({ origin }: NewResource): Range[] {
    const { file } = this.draft;
    if (!origin || origin.kind === 'if' || (origin.kind === 'locals' && origin.variables.length > 1)) return [];
    const trailing = { start: origin.end, end: file.withTrailingComments(origin).end };
    const comments = file.tokens.commentsIn(trailing);
    return comments.some((comment) => isForTool(file.textOf(comment))) && !hasLineEnd(file.textOf(trailing))
      ? [{ start: comments[0].start, end: trailing.end }]
      : [];
  }

  hasMarkers(): boolean {
    return this.resources.some((each) => this.markersOf(each).length > 0);
  }

  parts(resources: NewResource[], indent: string): Part[] {
    const isFinalBanned = this.draft.printer.settings().checks?.includes('RedundantModifier');
    return resources.map((resource) => {
      const value = this.draft.spelled(resource.value, indent);
      // A resource is final anyway (JLS 14.20.3).
      const declaration = isFinalBanned ? resource.declaration?.replace(/^final /, '') : resource.declaration;
      const head = declaration && `${declaration} =`;
      const [marker] = this.markersOf(resource).map((each) => this.draft.file.textOf(each));
      return { text: head ? `${head} ${value}` : value, head, marker };
    });
  }

  /** From `try` to the `)`, and what must end the line of its last resource. */
  async printed(parts: Part[], indent: string): Promise<{ text: string; marker: string }> {
    const { printer, anchor } = this.draft;
    const { gap, padding } = printer.settings().prettier ? { gap: ' ', padding: '' } : printer.style();
    const keyword = `try${gap}`;
    const text =
      keyword + (await printer.print(anchor, { keyword: 'try', lineSoFar: indent + keyword }, parts, padding));
    const marker = parts.at(-1)?.marker;
    return { text, marker: marker ? ` ${marker}` : '' };
  }

  commentsAbove(indent: string): string {
    const { draft } = this;
    const own = this.taken.flatMap((range) => draft.commentsLeftIn(range, indent));
    return draft.linesAbove([...own, ...draft.takeLooseComments(indent)], indent);
  }
}

export function keepInFinally(draft: Draft, statement: Try, runs: Statement[][], label: Label): void {
  const old = { start: (statement.catches.at(-1) ?? statement.body).end, end: statement.end };
  draft.loosen(old, label);
  draft.keep(rangesOf(runs, draft.file));
  draft.later(() => {
    liftComments(draft, old, statement);
    draft.edit(replacement(old, finallyClause(draft, runs, draft.indentOf(statement.start))));
  });
}

/** Runs of statements in a block, with their comments. Those at the end of the block belong to its last statement. */
const rangesOf = (runs: Statement[][], file: JavaFile): Range[] =>
  runs.flatMap((run) => {
    const last = run.at(-1);
    if (!last) return [];
    const interior = interiorOf(file, last.parent as Block);
    const isLast = file.tokens.indexAt(last.end) === file.tokens.indexAt(interior.end);
    return { start: withComments(run[0], file).start, end: isLast ? interior.end : withComments(last, file).end };
  });

/** A clause in the style of the one that the statements come from. Nothing if there are none. */
function finallyClause(draft: Draft, runs: Statement[][], indent: string): string {
  const { file, newline, unit } = draft;
  const [first] = runs.flat();
  if (!first) return '';
  let block = first.parent as Block;
  while (block.parent?.kind !== 'try' || block.parent.finally !== block) block = block.parent as Block;
  const keyword = file.tokens.start(file.tokens.indexAt(block.start) - 1);
  const lines = rangesOf(runs, file).map((range) => newline + indent + unit + draft.moved(range, indent + unit));
  return `${spacingBefore(file, keyword, indent)}finally${spacingBefore(file, block.start, indent)}{${lines.join('')}${newline}${indent}}`;
}
