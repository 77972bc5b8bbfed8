/** The side bar: files by module and folder, with how many of their changes are ticked. */
import { groupBy } from '../../../source/collections';
import { printable } from '../../escape';
import type { PageData } from '../../report';
import type { ChangeCard } from './cards';
import { element } from './elements';

export function outlineOf(
  { files }: PageData,
  cardsIn: Map<string, ChangeCard[]>,
  goTo: (card: ChangeCard) => void,
): { box: HTMLElement; update(): void } {
  const rows: { box: HTMLElement; count: HTMLElement; cards: ChangeCard[] }[] = [];
  const counting = <Box extends HTMLElement>(box: Box, label: HTMLElement, own: typeof files): Box => {
    const count = label.appendChild(element('span', 'count'));
    rows.push({ box, count, cards: own.flatMap(({ file }) => cardsIn.get(file) ?? []) });
    return box;
  };
  const branch = (name: string, own: typeof files, children: HTMLElement[]): HTMLElement => {
    const summary = Object.assign(
      element('summary', '', element('span', 'name', element('bdi', '', printable(name) || '.'))),
      { title: printable(name) },
    );
    return counting(Object.assign(element('details', '', summary, ...children), { open: true }), summary, own);
  };
  const leaf = (review: (typeof files)[number]): HTMLElement => {
    const button = element(
      'button',
      '',
      element('span', 'name', element('bdi', '', printable(review.file.replace(/.*[\\/]/s, '')))),
    );
    button.onclick = () => goTo(cardsIn.get(review.file)?.find(({ box }) => !box.hidden) as ChangeCard);
    return counting(button, button, [review]);
  };
  const modules = Array.from(
    groupBy(
      files.filter(({ file }) => cardsIn.has(file)),
      ({ module }) => module,
    ),
    ([module, own]) => {
      const folderOf = ({ file }: { file: string }): string =>
        file.slice(file.startsWith(module) && module !== '.' ? module.length + 1 : 0).replace(/[\\/]?[^\\/]*$/, '');
      return branch(
        module,
        own,
        Array.from(groupBy(own, folderOf), ([folder, inside]) => branch(folder, inside, inside.map(leaf))),
      );
    },
  );
  return {
    box: element('nav', '', ...modules),
    update() {
      for (const { box, count, cards } of rows) {
        const shown = cards.filter((card) => !card.box.hidden);
        const ticked = shown.filter(({ tick }) => tick.checked).length;
        const text = ticked === shown.length ? String(ticked) : `${ticked}/${shown.length}`;
        if (box.hidden !== (shown.length === 0)) box.hidden = shown.length === 0;
        if (count.textContent !== text) count.textContent = text;
      }
    },
  };
}
