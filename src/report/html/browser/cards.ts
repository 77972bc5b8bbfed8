/** The boxes for changes and skips. */
import { groupBy } from '../../../source/collections';
import { printable } from '../../escape';
import { counted } from '../../messages';
import type { PageData, Skip } from '../../report';
import { alone, sideBySide } from './code';
import { button, checkbox, element, lazily, prose, type Child } from './elements';
import type { File, Offer } from './offers';

export interface Card {
  file: File;
  findings: Offer['changes'] | [Skip];
  box: HTMLElement;
  offer?: Offer;
  tick?: HTMLInputElement;
  skip?: Skip;
}

/** So many places of a card are drawn at first, and with each click on its button. */
const [FIRST_PLACES, MORE_PLACES] = [10, 500];

const MOST_LINKS = 4;

const nameOf = (file: string): string => printable(file.replace(/.*[\\/]/s, ''));

const linkTo = (id: string, className: string, ...text: Child[]): HTMLElement =>
  Object.assign(element('a', className, ...text), { href: `#${id}` });

/** @param from the file that the reader is looking at, which needs no naming */
export function linksTo(offers: Offer[], from?: File): Child[] {
  const links = offers.slice(0, MOST_LINKS).flatMap(({ id, file, changes: [{ transform, line }] }, i) => {
    const place = file === from ? `line ${line}` : `${nameOf(file.file)}:${line}`;
    return [i > 0 && ', ', linkTo(id, '', `${transform} at ${place}`)];
  });
  return [...links, offers.length > MOST_LINKS && ` and ${offers.length - MOST_LINKS} more`];
}

function heading([{ id, file, line, transform }, ...others]: Card['findings'], tick?: Node): HTMLElement {
  const folder = element('span', 'folder', element('bdi', '', printable(file.replace(/[^\\/]*$/, ''))));
  const name = element('span', 'file', others.length > 0 ? nameOf(file) : `${nameOf(file)}:${line}`);
  return element(
    'h3',
    '',
    tick && element('label', '', tick),
    Object.assign(linkTo(id, 'place', folder, name), { title: printable(file) }),
    element('span', 'tag', transform),
  );
}

const remark = (className: string, label: string, ...text: Child[]): HTMLElement =>
  element('p', className, element('b', '', label), ' ', ...text);

const lineCount = (text: string): number => text.split('\n').length;

function codeOf({ view, file }: Offer): HTMLElement {
  const lines = view
    .slice(0, FIRST_PLACES)
    .reduce((sum, { before, after }) => sum + Math.max(lineCount(before.text), lineCount(after)), 0);
  return lazily(lines, () => {
    const more = button('', () => draw(MORE_PLACES), 'more');
    const box = element('div', '', more);
    let drawn = 0;
    const draw = (count: number): void => {
      more.before(...view.slice(drawn, (drawn += count)).map((each) => sideBySide(each, file.file.endsWith('.java'))));
      const left = view.length - drawn;
      if (left <= 0) more.remove();
      else more.textContent = `Show ${left > MORE_PLACES ? `${MORE_PLACES} of ` : ''}${counted(left, 'more place')}`;
    };
    draw(FIRST_PLACES);
    return box;
  });
}

function remarksOn(offer: Offer, { risks }: PageData): Child[] {
  const { changes, requires, requiredBy, sharedImports, view, file } = offer;
  const unproven = changes.flatMap((change) => change.unproven);
  const doubts = Array.from(
    groupBy(unproven, ({ reason }) => reason),
    ([reason, own]) => {
      const messages = [...new Set(own.map(({ message }) => message))].join('; ');
      return remark('risk', reason, ...prose(risks[reason] ? `${messages}. ${risks[reason]}` : messages));
    },
  );
  const isAssumed = view.some((each) => each.isAssumed);
  const assumption = isAssumed ? `. The old code below has ${requires.length > 1 ? 'them' : 'it'} made.` : '';
  return [
    ...doubts,
    ...Array.from(new Set(changes.flatMap(({ notes }) => notes)), (note) => remark('note', 'note', ...prose(note))),
    requires.length > 0 && remark('note needs', 'needs', ...linksTo(requires, file), assumption),
    requiredBy.length > 0 && remark('note needed', 'needed by', ...linksTo(requiredBy, file)),
    ...sharedImports.map((name) =>
      remark('note', 'import', ...prose(`\`${name}\` goes too, if the changes that remove its other uses are ticked`)),
    ),
  ];
}

/** @param onTick none where the changes are made already */
export function changeCard(offer: Offer, data: PageData, onTick?: (offer: Offer, isTicked: boolean) => void): Card {
  const { changes, file } = offer;
  const tick = onTick && checkbox(`Take ${nameOf(file.file)}:${changes[0].line}`, (isOn) => onTick(offer, isOn));
  const messages = [...new Set(changes.map(({ message }) => message))];
  const together = `${counted(changes.length, 'change')}${tick ? ', taken or left together' : ''}`;
  const message =
    changes.length === 1 ? messages[0] : messages.length > 2 ? together : `${together}: ${messages.join('; ')}`;
  const box = element(
    'article',
    offer.reasons.length > 0 ? 'unsafe' : '',
    heading(changes, tick),
    element('p', 'message', ...prose(message)),
    ...remarksOn(offer, data),
    codeOf(offer),
  );
  return { file, findings: changes, box, offer, tick };
}

export function skipCards({ report, files }: PageData): Card[] {
  const skipsIn = groupBy(report.skips, ({ file }) => file);
  return files.flatMap((file) =>
    (skipsIn.get(file.file) ?? []).map((skip, i): Card => {
      const excerpts = file.skips[i];
      const lines = excerpts.reduce((sum, { text }) => sum + lineCount(text), 0);
      const box = element(
        'article',
        '',
        heading([skip]),
        element('p', 'message', ...prose(skip.message)),
        remark('note', 'remedy', ...prose(skip.remedy)),
        lazily(lines, () => element('div', '', ...excerpts.map((each) => alone(each, skip.line)))),
      );
      return { file, findings: [skip], box, skip };
    }),
  );
}
