/** The current card, which the keys act on and the address names. */
import type { Card } from './cards';
import { fill, main } from './elements';

/** Whether the middle of something lies in the part of `main` that is on the screen. */
export function isInSight(node: Element): boolean {
  const [{ top, height }, frame] = [node.getBoundingClientRect(), main.getBoundingClientRect()];
  return height > 0 && top + height / 2 > frame.top && top + height / 2 < frame.bottom;
}

/** A card's title stays in view for as long as the card does. */
const isSeen = ({ box }: Card): boolean => isInSight(box.children[0]);

export class Cursor {
  private current?: Card;
  private readonly byId: Map<string, Card>;

  /** @param reveal lifts the filters, for a link to a card that they hide */
  constructor(
    private readonly cards: Card[],
    private readonly reveal: () => void,
  ) {
    this.byId = new Map(cards.flatMap((card) => card.findings.map(({ id }) => [id, card])));
    for (const card of cards) card.box.addEventListener('focusin', () => this.select(card));
    for (const card of cards) card.box.onclick = (event) => this.onClick(card, event);
    addEventListener('hashchange', () => this.followAddress());
    // The browser does nothing for a link to the address that the page has, though the card may be out of sight.
    document.addEventListener('click', ({ target, defaultPrevented }) => {
      if (!defaultPrevented && (target as Element).closest('a')?.hash === location.hash) this.followAddress();
    });
  }

  followAddress(): void {
    const card = this.byId.get(location.hash.slice(1));
    if (card?.box.hidden) this.reveal();
    if (card) this.goTo(card);
  }

  /** The current card if the user can see it. If not, the first in sight becomes current, and none is given. */
  seen(): Card | undefined {
    if (this.current && isSeen(this.current)) return this.current;
    this.select(this.cards.find(isSeen));
    return undefined;
  }

  step(direction: 1 | -1): void {
    const shown = this.cards.filter(({ box }) => !box.hidden);
    const from = this.seen();
    const { top } = main.getBoundingClientRect();
    const next = from
      ? shown[shown.indexOf(from) + direction]
      : (this.current ?? shown.find(({ box }) => box.getBoundingClientRect().top >= top) ?? shown.at(-1));
    if (!next) return;
    this.goTo(next);
    remember(next);
  }

  private goTo(card: Card): void {
    this.select(card);
    fill(card.box.lastElementChild as Element);
    card.box.scrollIntoView({ block: 'start' });
    main.focus({ preventScroll: true });
  }

  private onClick(card: Card, event: MouseEvent): void {
    const link = (event.target as Element).closest('a');
    if (link && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
    // The card's own link puts it into the address without a jump.
    if (link?.className === 'place') event.preventDefault();
    this.select(card);
    remember(card);
  }

  private select(card: Card | undefined): void {
    this.current?.box.classList.remove('current');
    (this.current = card)?.box.classList.add('current');
  }
}

/** Reload and Back then return to it. */
function remember({ findings }: Card): void {
  try {
    history.replaceState(null, '', `#${findings[0].id}`);
  } catch {
    // Browsers limit how often a page may do this, and a held key gets there.
  }
}
