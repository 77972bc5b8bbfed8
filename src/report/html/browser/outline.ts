/** The side bar: overruled reasons, skips by reason, and files by module and folder. A click shows just that part. */
import { groupBy, largestFirst } from '../../../source/collections';
import { printable } from '../../escape';
import type { Card } from './cards';
import type { Decisions } from './decisions';
import { assign, checkbox, element } from './elements';
import type { Filters, Scope } from './filters';
import { changesIn } from './offers';

interface Row {
  scope: Scope;
  box: HTMLElement;
  link: HTMLElement;
  count: HTMLElement;
  reason?: { name: string; tick: HTMLInputElement };
}

const folderOf = ({ file: { file } }: Card): string => file.replace(/[\\/]?[^\\/]*$/, '') || '.';

const shown = (name: string): string => (name === '.' ? 'the top folder' : printable(name));

export class Outline {
  readonly box = Object.assign(element('nav'), { ariaLabel: 'Outline' });
  private readonly rows: Row[] = [];

  /** @param decisions none where there is nothing to decide */
  constructor(
    cards: Card[],
    private readonly filters: Filters,
    private readonly decisions: Decisions | undefined,
    onReason: (reason: string, isTaken: boolean) => void,
  ) {
    const reasons = [...new Set(cards.flatMap(({ offer }) => offer?.reasons ?? []))];
    const overruled = largestFirst(
      reasons.map((name): [string, Card[]] => [name, cards.filter(({ offer }) => offer?.reasons.includes(name))]),
    );
    this.part('Unsafe changes by reason', overruled, (name, own) => {
      const reason = decisions && { name, tick: checkbox(`Take ${name}`, (isTaken) => onReason(name, isTaken)) };
      this.row('', name, `unsafe: ${name}`, own, reason);
    });
    const skips = cards.filter(({ skip }) => skip);
    this.part('Skips by reason', largestFirst(groupBy(skips, ({ skip }) => skip?.reason ?? '')), (name, own) =>
      this.row('skips', name, `skipped: ${name}`, own),
    );
    const byPath = cards.toSorted((a, b) => (a.file.file < b.file.file ? -1 : Number(a.file !== b.file)));
    const modules = [...groupBy(byPath, ({ file }) => file.module)];
    this.part('Files', modules, (module, inModule) => {
      if (modules.length > 1) this.row('module', module, `module ${module}`, inModule);
      for (const [folder, inFolder] of groupBy(inModule, folderOf)) {
        const isBelow = modules.length > 1 && folder.startsWith(module) && module !== '.';
        this.row('folder', isBelow ? folder.slice(module.length + 1) || '.' : folder, folder, inFolder);
        for (const [{ file }, own] of groupBy(inFolder, (card) => card.file))
          this.row('file', file.replace(/.*[\\/]/s, ''), file, own);
      }
    });
  }

  /** A row stays while the other filters leave any of its cards. */
  filter(passing: Set<Card>): void {
    for (const { scope, box, link } of this.rows) {
      assign(box, { hidden: ![...scope.cards].some((card) => passing.has(card)) });
      assign(link, { ariaPressed: String(scope === this.filters.scope) });
    }
    for (const part of this.box.children)
      assign(part as HTMLElement, { hidden: !part.querySelector('div:not([hidden])') });
  }

  /** The counts are of whole rows whatever the filters, as that is what the box of a reason acts on. */
  count(): void {
    const { decisions } = this;
    for (const { scope, box, count, reason } of this.rows) {
      const isSkipReason = box.className === 'skips';
      const offers = [...scope.cards].flatMap(({ offer }) => offer ?? []);
      const [all, ticked] = [changesIn(offers), changesIn(offers.filter((offer) => decisions?.isTicked(offer)))];
      const skips = `${scope.cards.size}${isSkipReason ? '' : ' skipped'}`;
      assign(count, { textContent: all === 0 ? skips : decisions ? `${ticked}/${all}` : String(all) });
      const checked = reason && decisions?.isTaken(reason.name);
      if (reason) assign(reason.tick, { checked, indeterminate: !checked && ticked > 0 });
    }
  }

  private part(title: string, groups: [string, Card[]][], addRows: (name: string, cards: Card[]) => void): void {
    this.box.append(Object.assign(element('details', '', element('summary', '', title)), { open: true }));
    for (const [name, cards] of groups) addRows(name, cards);
  }

  private row(className: string, name: string, label: string, cards: Card[], reason?: Row['reason']): void {
    const scope = { label: shown(label), cards: new Set(cards) };
    const count = element('span', 'count');
    const link = element('button', '', element('span', 'name', element('bdi', '', shown(name))), count);
    link.title = scope.label;
    link.onclick = () => this.filters.setScope(scope === this.filters.scope ? undefined : scope);
    const box = element('div', className, reason?.tick, link);
    this.box.lastElementChild?.append(box);
    this.rows.push({ scope, box, link, count, reason });
  }
}
