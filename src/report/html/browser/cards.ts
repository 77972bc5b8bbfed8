/** The boxes for changes and skips. */
import { groupBy } from '../../../source/collections';
import { printable } from '../../escape';
import { counted, placeOf } from '../../messages';
import type { Change, PageData, Skip } from '../../report';
import { alone, sideBySide } from './code';
import { element, lazily } from './elements';

export interface Card<Finding extends Change | Skip = Change | Skip> {
  finding: Finding;
  box: HTMLElement;
}

export interface ChangeCard extends Card<Change> {
  tick: HTMLInputElement;
  /** Those that are made or left with it, itself among them. */
  partners: ChangeCard[];
}

const heading = (finding: Change | Skip, ...more: (Node | false)[]): HTMLElement[] => [
  element('span', 'place', printable(placeOf({ ...finding, column: undefined }))),
  element('span', 'tag', finding.transform),
  ...(more.filter(Boolean) as HTMLElement[]),
  element('span', 'message', printable(finding.message)),
];

const lineCount = (text: string): number => text.split('\n').length;

/** By file. */
export function changeCards({ report, files }: PageData): Map<string, ChangeCard[]> {
  const changesIn = groupBy(report.changes, ({ file }) => file);
  return new Map(
    files.flatMap(({ file, changes: views, clusters }) => {
      const cards = (changesIn.get(file) ?? []).map((change, i): ChangeCard => {
        const tick = Object.assign(element('input'), { type: 'checkbox', checked: true });
        const box = element(
          'article',
          change.unsafe ? 'unsafe' : '',
          element('label', '', tick, ...heading(change, change.unsafe && element('span', 'tag risk', 'unsafe'))),
          ...change.unproven.map(({ reason, message }) =>
            element('p', 'risk', element('b', '', reason), ` ${printable(message)}`),
          ),
          ...change.notes.map((note) => element('p', 'note', element('b', '', 'note'), ` ${printable(note)}`)),
          lazily(Math.max(lineCount(views[i].before.text), lineCount(views[i].after)), () =>
            sideBySide(views[i], file.endsWith('.java')),
          ),
        );
        return { finding: change, box, tick, partners: [] };
      });
      for (const member of cards.length > 0 ? clusters.flatMap(({ members }) => members) : [])
        for (const i of member) cards[i].partners = member.map((j) => cards[j]);
      for (const { box, partners } of cards)
        if (partners.length > 1)
          box.children[0].after(
            element(
              'p',
              'note',
              `This is one of ${counted(partners.length, 'change')} that build on each other and are ticked together.`,
            ),
          );
      return cards.length > 0 ? [[file, cards]] : [];
    }),
  );
}

export function skipCards({ report, files }: PageData): Card<Skip>[] {
  const skipsIn = groupBy(report.skips, ({ file }) => file);
  return files.flatMap(({ file, skips: excerpts }) =>
    (skipsIn.get(file) ?? []).map((skip, i) => ({
      finding: skip,
      box: element(
        'article',
        '',
        element('div', 'heading', ...heading(skip)),
        element('p', 'note', element('b', '', 'remedy'), ` ${printable(skip.remedy)}`),
        lazily(lineCount(excerpts[i].text), () => alone(excerpts[i], skip.line)),
      ),
    })),
  );
}
