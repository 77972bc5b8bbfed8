/** The marks with which a team has told catchfold, or its other tools, to leave code alone. */
import type { JavaFile } from '../../java/reading/java-file';
import type { Node, Try } from '../../java/tree/nodes';
import { holderOf } from '../../java/tree/extents';
import { ancestors } from '../../java/tree/walk';
import type { Range } from '../../source/edits';
import { lineEnd, startsLine } from '../../source/lines';

const OWN_MARK = /\bcatchfold-ignore(?![\w-])/;
const LINE_MARK = /\bNO(?:PMD|SONAR)\b/;

export const isFileIgnored = (file: JavaFile): boolean =>
  file.text.includes('catchfold-ignore-file') &&
  file.tokens.commentsIn(file.unit).some((comment) => /^[/*\s]*catchfold-ignore-file\b/m.test(file.textOf(comment)));

/** The comment or annotation that suppresses a rule for a node, or for the statement that it is part of. */
export function suppressionOf(subject: Node, aliases: string[], file: JavaFile): Range | undefined {
  const statement = holderOf(subject);
  const names = new Set([...aliases, 'all', 'ALL', 'PMD']);
  const namesRule = (text: string): boolean => text.split(/[^\w.:]+/).some((word) => names.has(word));
  const isNoinspection = (text: string): boolean =>
    namesRule(/\bnoinspection\s+([\w\s,]*)/.exec(text)?.[1].split(/(?<!,)\s+(?![\s,])/)[0] ?? '');
  const above = ({ start }: Range): Range[] =>
    file.commentsBefore(start).filter((comment) => startsLine(file.text, comment.start));
  const onLinesOf = (start: number, end: number): Range[] =>
    file.tokens.commentsIn({ start, end: lineEnd(file.text, end) });

  const { catches = [], finally: cleanup }: Partial<Try> = statement.kind === 'try' ? statement : {};
  const own = [
    ...above(statement.parent?.kind === 'labeled' ? statement.parent : statement),
    ...onLinesOf(statement.start, statement.start),
    ...(subject === statement ? [] : [...above(subject), ...onLinesOf(subject.start, subject.start)]),
    ...catches.flatMap((clause) => [...above(clause), ...onLinesOf(clause.start, clause.body.start)]),
    ...(cleanup ? onLinesOf(cleanup.start, cleanup.start) : []),
  ];
  const onStatement = own.find((comment) => {
    const text = file.textOf(comment);
    return OWN_MARK.test(text) || LINE_MARK.test(text) || isNoinspection(text);
  });
  if (onStatement) return onStatement;

  for (const node of [...catches.map((clause) => clause.parameter), subject, ...ancestors(subject)]) {
    const declaration = node.kind === 'enum-constant' ? node.variable : node;
    const annotations = 'modifiers' in declaration ? declaration.modifiers.annotations : [];
    const mark =
      annotations.find(({ name, text }) => name === 'SuppressWarnings' && namesRule(text)) ??
      above(node).find(
        (comment) =>
          isNoinspection(file.textOf(comment)) || ('modifiers' in node && OWN_MARK.test(file.textOf(comment))),
      );
    if (mark) return mark;
  }
  return undefined;
}
