/** The cards in the order of the page. What needs a closer look comes first, then what comes in bulk, and the skips last. */
import { groupBy } from '../../../source/collections';
import type { PageData } from '../../report';
import type { Card } from './cards';
import { assign, element } from './elements';
import { isLevel } from './offers';

const [LEVEL, UNSAFE, NOTED, PLAIN] = ['Source level', 'Unsafe changes', 'Changes with notes', 'Changes'];

const bulkTitle = (transform: string): string => `Changes by file: ${transform}`;

function titleOf({ offer, skip }: Card, bulkTransforms: string[]): string {
  if (!offer) return `Skipped: ${skip?.reason}`;
  if (isLevel(offer)) return LEVEL;
  if (offer.reasons.length > 0) return UNSAFE;
  if (offer.changes.some(({ notes }) => notes.length > 0)) return NOTED;
  const [{ transform }] = offer.changes;
  return bulkTransforms.includes(transform) ? bulkTitle(transform) : PLAIN;
}

export interface Section {
  box: HTMLElement;
  cards: Card[];
  /** After cards were hidden or shown. */
  recount(): void;
}

export function sectionsOf(all: Card[], { report, bulkTransforms }: PageData): Section[] {
  const byTitle = groupBy(all, (card) => titleOf(card, bulkTransforms));
  const titles = [
    LEVEL,
    UNSAFE,
    NOTED,
    PLAIN,
    ...bulkTransforms.map(bulkTitle),
    ...Object.keys(report.summary.skipsByReason).map((each) => `Skipped: ${each}`),
  ];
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
