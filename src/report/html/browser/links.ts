/** Links to cards. */
import { printable } from '../../escape';
import { button, element, type Child } from './elements';
import type { File, Offer } from './offers';

const FIRST_LINKS = 4;

export const nameOf = (file: string): string => printable(file.replace(/.*[\\/]/s, ''));

export const linkTo = (id: string, className: string, ...text: Child[]): HTMLElement =>
  Object.assign(element('a', className, ...text), { href: `#${id}` });

const listOf = (offers: Offer[], from?: File): Child[] =>
  offers.flatMap(({ id, file, changes: [{ transform, line }] }, i) => {
    const place = file === from ? `line ${line}` : `${nameOf(file.file)}:${line}`;
    return [i > 0 && ', ', linkTo(id, '', `${transform} at ${place}`)];
  });

/**
 * The first few, and a count of the others. On a card, which has the room, a click on the count lists them.
 * @param from the file of that card, which needs no naming
 */
export function linksTo(offers: Offer[], from?: File): Child[] {
  const [links, others] = [listOf(offers.slice(0, FIRST_LINKS), from), offers.slice(FIRST_LINKS)];
  if (others.length === 0) return links;
  if (!from) return [...links, ` and ${others.length} more`];
  const more = button(`${others.length} more`, () => more.replaceWith(element('span', '', ...listOf(others, from))));
  return [...links, ' and ', more];
}
