/** The review page: totals, filters, the keyboard, and saving a patch. */
import { groupBy } from '../../../source/collections';
import { printable } from '../../escape';
import { counted, placeOf } from '../../messages';
import type { Change, PageData, Skip } from '../../report';
import { changeCards, skipCards, type Card, type ChangeCard } from './cards';
import { element, fill } from './elements';
import { outlineOf } from './outline';
import { patchOf } from './patch';

const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData;
const { summary, warnings, errors, written } = data.report;
const cardsIn = changeCards(data);
const changes = [...cardsIn.values()].flat();
const skips = skipCards(data);

function choice(label: string, options: string[]): HTMLSelectElement {
  return Object.assign(element('select', '', new Option(label, ''), ...options.map((name) => new Option(name))), {
    ariaLabel: label,
    onchange: update,
  });
}
const button = (label: string, onclick: () => void): HTMLButtonElement =>
  Object.assign(element('button', '', label), { onclick });

const pathFilter = Object.assign(element('input'), {
  type: 'search',
  placeholder: 'Filter by path',
  ariaLabel: 'Filter by path',
  oninput: update,
});
const transformFilter = choice('All transforms', [
  ...new Set([...changes, ...skips].map(({ finding }) => finding.transform)),
]);
const safetyFilter = choice('Safe and unsafe', ['safe', 'unsafe', 'with notes']);
const save = Object.assign(button('', savePatch), { className: 'primary', id: 'save' });
const outline = outlineOf(data, cardsIn, goTo);

/** What needs a closer look comes first. */
const titleOf = ({ finding }: ChangeCard): string =>
  finding.unsafe ? 'Unsafe changes' : finding.notes.length > 0 ? 'Changes with notes' : 'Changes';
const byTitle = groupBy(changes, titleOf);
const sections = [
  ...['Unsafe changes', 'Changes with notes', 'Changes'].map((title): [string, Card[]] => [
    title,
    byTitle.get(title) ?? [],
  ]),
  ...Object.keys(summary.skipsByReason).map((reason): [string, Card[]] => [
    `Skipped: ${reason}`,
    skips.filter(({ finding }) => finding.reason === reason),
  ]),
].map(([title, cards]) => {
  const count = element('span', 'count');
  const box = element('section', '', element('h2', '', title, count));
  for (const card of cards) box.append(card.box);
  return { box, count, cards };
});
const inOrder = sections.flatMap(({ cards }) => cards);
let current: Card | undefined;

function passes(finding: Change | Skip): boolean {
  const kinds =
    'unsafe' in finding ? [finding.unsafe ? 'unsafe' : 'safe', finding.notes.length > 0 ? 'with notes' : ''] : [];
  return (
    finding.file.toLowerCase().includes(pathFilter.value.trim().replaceAll('\\', '/').toLowerCase()) &&
    ['', finding.transform].includes(transformFilter.value) &&
    ['', ...kinds].includes(safetyFilter.value)
  );
}

function update(): void {
  for (const { finding, box } of inOrder) if (box.hidden === passes(finding)) box.hidden = !box.hidden;
  for (const { box, count, cards } of sections) {
    count.textContent = String(cards.filter((card) => !card.box.hidden).length);
    box.hidden = count.textContent === '0';
  }
  const ticked = changes.filter(({ tick }) => tick.checked).length;
  save.textContent = `Save patch (${ticked} of ${changes.length})`;
  save.disabled = ticked === 0;
  outline.update();
}

function setTicks(cards: ChangeCard[], isTicked: boolean): void {
  for (const { tick, box } of cards.flatMap(({ partners }) => partners)) {
    tick.checked = isTicked;
    box.classList.toggle('declined', !isTicked);
  }
  update();
}

function select(card: Card): void {
  current?.box.classList.remove('current');
  (current = card).box.classList.add('current');
}

function goTo(card: Card | undefined): void {
  if (!card) return;
  select(card);
  fill(card.box.lastElementChild as Element);
  card.box.scrollIntoView({ block: 'start' });
}

function savePatch(): void {
  const patch = data.files
    .map((file) =>
      cardsIn.has(file.file) ? patchOf(file, (i) => cardsIn.get(file.file)?.[i].tick.checked ?? false) : '',
    )
    .join('');
  const href = URL.createObjectURL(
    new Blob([Uint8Array.from(patch, (byte) => byte.charCodeAt(0))], { type: 'text/x-patch' }),
  );
  Object.assign(element('a'), { href, download: 'catchfold.patch' }).click();
}

function step(direction: 1 | -1): void {
  const shown = inOrder.filter((card) => !card.box.hidden || card === current);
  goTo(shown[current ? shown.indexOf(current) + direction : 0]);
}

const KEYS: Record<string, (() => void) | undefined> = {
  j: () => step(1),
  k: () => step(-1),
  x: () => changes.find((card) => card === current)?.tick.click(),
  s: () => save.click(),
  '/': () => pathFilter.focus(),
};

document.onkeydown = (event) => {
  if (event.target === pathFilter && ['Escape', 'Enter'].includes(event.key)) pathFilter.blur();
  const action =
    event.target === pathFilter || event.ctrlKey || event.metaKey || event.altKey ? undefined : KEYS[event.key];
  if (!action) return;
  event.preventDefault();
  action();
};
for (const card of inOrder) card.box.onclick = () => select(card);
for (const card of changes) card.tick.onchange = () => setTicks([card], card.tick.checked);

const net = (count: number, noun: string): string =>
  `${counted(Math.abs(count), noun)} ${count < 0 ? 'added' : 'removed'}`;
const totals = [
  `${counted(summary.changes, 'change')} ${written ? 'made ' : ''}in ${summary.filesChanged} of ${counted(summary.filesScanned, 'file')}`,
  net(summary.clausesRemoved, 'catch clause'),
  net(summary.linesRemoved, 'line'),
  `${skips.length} skipped`,
];
const visible = (): ChangeCard[] => changes.filter(({ box }) => !box.hidden);
const trouble = (kind: string, all: typeof warnings): HTMLElement[] =>
  all.map((each) => element('p', 'risk', element('b', '', kind), ` ${printable(`${placeOf(each)} ${each.message}`)}`));

document.body.append(
  element(
    'header',
    '',
    element(
      'div',
      '',
      element('h1', '', 'catchfold'),
      element('span', 'totals', totals.join(' · ')),
      element('span', 'keys', 'j k move · x tick · / filter · s save'),
    ),
    element(
      'div',
      '',
      pathFilter,
      transformFilter,
      safetyFilter,
      button('Tick shown', () => setTicks(visible(), true)),
      button('Untick shown', () => setTicks(visible(), false)),
      save,
    ),
  ),
  outline.box,
  element(
    'main',
    '',
    element('div', 'trouble', ...trouble('error', errors), ...trouble('warning', warnings)),
    ...sections.map(({ box }) => box),
  ),
);
update();
