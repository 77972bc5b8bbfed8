/** The controls that narrow the cards down. */
import type { Card } from './cards';
import type { Decisions } from './decisions';
import { button, element } from './elements';

/** A part of the side bar. */
export interface Scope {
  label: string;
  cards: Set<Card>;
}

type Test = (card: Card) => boolean;

/** A part of a path, and maybe a line. A place can be pasted from a terminal or an editor, with a column or a longer path. */
function placeTest(query: string): Test {
  const [, part, digits] = /^(.*?)(?::(\d*)(?::\d*)?)?$/s.exec(query.trim().toLowerCase()) as string[];
  const plain = (path: string): string => path.replaceAll('\\', '/').toLowerCase();
  const holdsLine = (finding: Card['findings'][number]): boolean =>
    finding.line <= Number(digits) && Number(digits) <= ('endLine' in finding ? finding.endLine : finding.line);
  const isMeant = (path: string): boolean => path.includes(plain(part)) || plain(part).endsWith(`/${path}`);
  return ({ file, findings }) => isMeant(plain(file.file)) && (!digits || findings.some(holdsLine));
}

export class Filters {
  readonly place = Object.assign(element('input'), {
    type: 'search',
    placeholder: 'Path, or File.java:252',
    ariaLabel: 'Filter by path',
    autocomplete: 'off' as const,
  });
  readonly transform: HTMLSelectElement;
  readonly kind: HTMLSelectElement;
  readonly scopeButton = Object.assign(
    button('', () => this.setScope(undefined), 'scope'),
    { hidden: true, title: 'Remove this filter' },
  );
  scope?: Scope;
  private readonly kinds: Record<string, Test | undefined>;

  /** @param decisions none where there is nothing to decide */
  constructor(
    cards: Card[],
    decisions: Decisions | undefined,
    private readonly onChange: () => void,
  ) {
    this.kinds = {
      ...(decisions && {
        ticked: ({ offer }) => offer !== undefined && decisions.isTicked(offer),
        unticked: ({ offer }) => offer !== undefined && !decisions.isTicked(offer),
      }),
      safe: ({ offer }) => offer?.reasons.length === 0,
      unsafe: ({ offer }) => offer !== undefined && offer.reasons.length > 0,
      'with notes': ({ offer }) => offer?.changes.some(({ notes }) => notes.length > 0) ?? false,
      skipped: ({ skip }) => skip !== undefined,
    };
    const select = (ariaLabel: string, options: string[]): HTMLSelectElement =>
      Object.assign(element('select', '', new Option(ariaLabel, ''), ...options.map((name) => new Option(name))), {
        ariaLabel,
        autocomplete: 'off' as const,
        onchange: onChange,
      });
    this.transform = select('All transforms', [...new Set(cards.map(({ findings }) => findings[0].transform))].sort());
    this.kind = select('Changes and skips', Object.keys(this.kinds));
    this.place.oninput = onChange;
  }

  /** All but the scope, so that the side bar still offers the others. */
  test(): Test {
    const [isInPlace, isOfKind] = [placeTest(this.place.value), this.kinds[this.kind.value]];
    const transform = this.transform.value;
    return (card) =>
      ['', card.findings[0].transform].includes(transform) && isInPlace(card) && (isOfKind?.(card) ?? true);
  }

  setScope(scope: Scope | undefined): void {
    this.scope = scope;
    this.scopeButton.hidden = !scope;
    this.scopeButton.replaceChildren(element('span', 'name', element('bdi', '', scope?.label)));
    this.onChange();
  }

  clear(): void {
    for (const control of [this.place, this.transform, this.kind]) control.value = '';
    this.setScope(undefined);
  }
}
