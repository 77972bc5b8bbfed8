/** What a card says between its message and its code: risks, notes, prerequisites and imports. */
import { groupBy } from '../../../source/collections';
import type { Finding, PageData } from '../../report';
import { withPrerequisites } from './decisions';
import { element, prose, type Child } from './elements';
import { linksTo } from './links';
import type { Offer } from './offers';

export const remark = (className: string, label: string, ...text: Child[]): HTMLElement =>
  element('p', className, element('b', '', label), ' ', ...text);

/** A message may speak of "this statement", so each names its line. One that another starts with is not said twice. */
function doubtsText(doubts: Finding[], risk: string | undefined): string {
  const messages = doubts
    .filter(({ message }) => !doubts.some((other) => other.message.startsWith(`${message}, `)))
    .map(({ message, line }) => `${message} (line ${line})`);
  return [...new Set(messages)].join('; ') + (risk ? `. ${risk}` : '');
}

export function remarksOn(offer: Offer, { risks }: PageData): Child[] {
  const { changes, reasons, requires, requiredBy, sharedImports, view, file } = offer;
  const doubts = groupBy(
    changes.flatMap(({ unproven }) => unproven),
    ({ reason }) => reason,
  );
  const unsafeNeeds = reasons.length > 0 ? [] : withPrerequisites([offer]).filter((each) => each.reasons.length > 0);
  const isAssumed = view.some(({ assumedLines }) => assumedLines);
  const assumption = `. The old code below already includes ${requires.length > 1 ? 'those changes' : 'that change'}.`;
  return [
    ...Array.from(doubts, ([reason, own]) => remark('risk', reason, ...prose(doubtsText(own, risks[reason])))),
    unsafeNeeds.length > 0 && remark('risk', 'needs an unsafe change', ...linksTo(unsafeNeeds, file)),
    ...Array.from(new Set(changes.flatMap(({ notes }) => notes)), (note) => remark('note', 'note', ...prose(note))),
    requires.length > 0 && remark('note needs', 'needs', ...linksTo(requires, file), isAssumed && assumption),
    requiredBy.length > 0 && remark('note needed', 'needed by', ...linksTo(requiredBy, file)),
    ...sharedImports.map((name) =>
      remark('note', 'import', ...prose(`\`${name}\` goes too, if the changes that remove its other uses are ticked`)),
    ),
  ];
}
