/** The boxes for changes and skips. */
import { groupBy } from '../../../source/collections';
import { printable } from '../../escape';
import { counted } from '../../messages';
import type { PageData, Skip } from '../../report';
import { alone, sideBySide } from './code';
import { button, checkbox, element, lazily, prose } from './elements';
import { linkTo, nameOf } from './links';
import type { File, Offer } from './offers';
import { remark, remarksOn } from './remarks';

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
