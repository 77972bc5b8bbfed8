import type { Catch, Try } from '../src/java/tree/nodes';
import { replacement, type Edit, type Range } from '../src/source/edits';
import type { Context } from './transform';

/** An edit that gives a clause other types and keeps its modifiers, its name and its spacing. */
export async function printCatchHeader(
  clause: Catch,
  types: Range[],
  { file, printer }: Context,
  { addFinal = false, name }: { addFinal?: boolean; name?: string } = {},
): Promise<Edit> {
  const { tokens } = file;
  const { parameter } = clause;
  const open = tokens.indexAt(clause.start) + 1;
  const close = tokens.partner(open);
  const modifiers = file.compactTextOf({ start: parameter.start, end: clause.types[0].start });
  const prefix = [addFinal && !parameter.modifiers.keywords.includes('final') ? 'final' : '', modifiers].filter(
    Boolean,
  );
  const parts = types.map((type) => file.compactTextOf(type));
  parts[0] = [...prefix, parts[0]].join(' ');
  parts[parts.length - 1] += ` ${name ?? file.textOf(tokens.range(close - 1, close - 1))}`;
  const padding = file.text.slice(tokens.end(open), parameter.start) === ' ' ? ' ' : '';
  const text = await printer.print(
    clause.parent as Try,
    printer.openingAt('catch', tokens.start(open)),
    parts.map((part) => ({ text: part })),
    padding,
  );
  return replacement(tokens.range(open, close), text);
}
