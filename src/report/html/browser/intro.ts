/** What stands above the cards: what the run was, what to do with the page, and what went wrong. */
import { printable } from '../../escape';
import { counted, placeOf } from '../../messages';
import type { PageData, Warning } from '../../report';
import { element, prose, type Child } from './elements';

const code = (text: string): HTMLElement => element('code', '', printable(text));

const net = (count: number, noun: string): string =>
  `${counted(Math.abs(count), noun)} ${count < 0 ? 'added' : 'removed'}`;

function totalsOf({ report: { summary, skips, written } }: PageData): string {
  const files = counted(summary.filesScanned, 'file');
  const changed = [
    `${counted(summary.changes, 'change')} ${written ? 'made ' : ''}in ${summary.filesChanged} of ${files}`,
    net(summary.clausesRemoved, 'catch clause'),
    net(summary.linesRemoved, 'line'),
  ];
  return [...(summary.changes > 0 ? changed : [`No changes in ${files}`]), `${skips.length} skipped`].join(' · ');
}

export const howToApply = ({ base }: PageData, patchName = 'NAME.patch'): Child[] => [
  'the folder ',
  code(base.name),
  ', which holds ',
  code(base.entry),
  ', and there run ',
  code(`git apply ${patchName}`),
  '.',
];

function adviceOf(data: PageData): Child[] {
  const { changes, skips, written } = data.report;
  if (changes.length === 0)
    return ['The run found nothing to change, so there is no patch.', skips.length > 0 && ' What it skipped is below.'];
  if (written) return ['These changes are already in the files, so there is nothing to tick or save.'];
  return [
    changes.some(({ unsafe }) => unsafe) && 'Unsafe changes may behave differently, so they start unticked. ',
    'Tick what you want, save the patch in ',
    ...howToApply(data),
  ];
}

const trouble = (kind: string, all: Warning[]): HTMLElement[] =>
  all.map((each) =>
    element('p', 'risk', element('b', '', kind), ` ${printable(placeOf(each))} `, ...prose(each.message)),
  );

export function introOf(data: PageData): HTMLElement {
  const { errors, warnings } = data.report;
  return element(
    'div',
    'intro',
    element('p', 'totals', totalsOf(data)),
    element('p', 'command', 'Made by ', code(data.command)),
    element('p', 'advice', ...adviceOf(data)),
    element('div', 'trouble', ...trouble('error', errors), ...trouble('warning', warnings)),
  );
}
