/** The cards in the order of the page. What needs a closer look comes first, and the skips last. */
import { groupBy } from '../../../source/collections';
import type { PageData } from '../../report';
import type { Card } from './cards';
import { assign, element } from './elements';

const [UNSAFE, NOTED, PLAIN] = ['Unsafe changes', 'Changes with notes', 'Changes'];

function titleOf({ offer, skip }: Card): string {
  if (!offer) return `Skipped: ${skip?.reason}`;
  return offer.reasons.length > 0 ? UNSAFE : offer.changes.some(({ notes }) => notes.length > 0) ? NOTED : PLAIN;
}

export interface Section {
  box: HTMLElement;
  cards: Card[];
  /** After cards were hidden or shown. */
  recount(): void;
}

export function sectionsOf(all: Card[], { report }: PageData): Section[] {
  const byTitle = groupBy(all, titleOf);
  const titles = [UNSAFE, NOTED, PLAIN, ...Object.keys(report.summary.skipsByReason).map((each) => `Skipped: ${each}`)];
  return titles.map((title) => {
    const cards = byTitle.get(title) ?? [];
    const count = element('span', 'count');
    const box = element('section', '', element('h2', '', title, count));
    for (const card of cards) box.append(card.box);
    const recount = (): void => {
      const shown = cards.reduce((sum, card) => sum + (card.box.hidden ? 0 : card.findings.length), 0);
      assign(count, { textContent: String(shown) });
      assign(box, { hidden: shown === 0 });
    };
    return { box, cards, recount };
  });
}
