/** Puts the review page together. */
import { printable } from '../../escape';
import type { PageData } from '../../report';
import { changeCard, skipCards } from './cards';
import { Controls } from './controls';
import { Cursor } from './cursor';
import { Decisions } from './decisions';
import { assign, button, element, main } from './elements';
import { Filters } from './filters';
import { introOf } from './intro';
import { listenToKeys } from './keys';
import { offersOf, type Offer } from './offers';
import { Outline } from './outline';
import { sectionsOf } from './sections';

const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData;
const offers = offersOf(data);
const decisions = offers.length > 0 && !data.report.written ? new Decisions(offers) : undefined;
const shownOffers = (): Offer[] => cards.flatMap(({ offer, box }) => (offer && !box.hidden ? offer : []));
const controls = decisions && new Controls(data, offers, decisions, shownOffers, showTicks);

const onTick = controls && ((offer: Offer, isTicked: boolean) => controls.set([offer], isTicked));
const sections = sectionsOf([...offers.map((offer) => changeCard(offer, data, onTick)), ...skipCards(data)], data);
const cards = sections.flatMap((section) => section.cards);
const filters = new Filters(cards, decisions, applyFilters);
const outline = new Outline(cards, filters, decisions, (reason, isTaken) => controls?.setReason(reason, isTaken));
const cursor = new Cursor(cards, () => filters.clear());
const intro = introOf(data);
const filtered = element('div', 'filtered', filters.scopeButton, controls?.hidden);
const noMatch = element(
  'p',
  'empty',
  'No change or skip matches the filters. ',
  button('Clear the filters', () => filters.clear()),
);

/** A tick does not run the filters again, so a card never goes from under the pointer. */
function applyFilters(): void {
  const passing = new Set(cards.filter(filters.test()));
  for (const card of cards)
    assign(card.box, { hidden: !passing.has(card) || filters.scope?.cards.has(card) === false });
  for (const section of sections) section.recount();
  noMatch.hidden = cards.length === 0 || cards.some(({ box }) => !box.hidden);
  intro.hidden = cards.some(({ box }) => box.hidden);
  outline.filter(passing);
  showTicks();
  filtered.hidden = !filters.scope && controls?.hidden.hidden !== false;
  main.scrollTop = 0;
}

function showTicks(): void {
  for (const { offer, tick, box } of cards) {
    if (!offer || !tick) continue;
    assign(tick, { checked: decisions?.isTicked(offer) });
    box.classList.toggle('declined', !tick.checked);
  }
  outline.count();
  controls?.update();
}

function tickCurrent(): void {
  const card = cursor.seen();
  if (card?.offer) controls?.set([card.offer], !decisions?.isTicked(card.offer));
  else controls?.say(card ? 'A skip cannot be ticked.' : 'Nothing was ticked, as no current card was in sight.');
}

/** A narrow window has room for either the side bar and the controls, or the cards. */
const menu = button('Menu', () => showMenu(menu.ariaExpanded !== 'true'), 'menu');
const showMenu = (isOpen: boolean): void => void (menu.ariaExpanded = String(isOpen));
outline.box.addEventListener('click', ({ target }) => (target as Element).closest('button') && showMenu(false));
showMenu(false);

const toolbar = element(
  'div',
  'toolbar',
  filters.place,
  menu,
  element(
    'div',
    'extras',
    filters.transform,
    filters.kind,
    controls?.tickShown,
    controls?.untickShown,
    controls?.startOver,
  ),
);
const title = element('h1', '', element('span', '', 'catchfold'), ` ${printable(data.project)}`);
const keys = element('span', 'keys', `j k move · / filter${controls ? ' · x tick · u undo · s save' : ''}`);
const hasCards = cards.length > 0;

document.title = `${printable(data.project)} · catchfold review`;
main.append(intro, noMatch, ...sections.map(({ box }) => box));
document.body.append(
  element(
    'header',
    '',
    element('div', '', title, hasCards && keys, controls?.save),
    hasCards && toolbar,
    controls?.unkept,
  ),
  element('div', 'panes', hasCards && outline.box, element('div', 'cards', filtered, main)),
  ...(controls ? [element('footer', '', controls.status, controls.undo)] : []),
);
applyFilters();
main.focus();
cursor.followAddress();
listenToKeys(
  {
    j: () => cursor.step(1),
    k: () => cursor.step(-1),
    x: tickCurrent,
    u: () => controls?.undo.click(),
    s: () => controls?.save.click(),
    '/': () => filters.place.focus(),
  },
  filters.place,
);
