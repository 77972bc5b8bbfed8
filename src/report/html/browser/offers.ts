/** The choices of all files, joined with their changes and with each other. */
import { groupBy } from '../../../source/collections';
import type { PageData } from '../../report';
import type { Choice } from '../review';

export type File = PageData['files'][number];

/** What one box takes or leaves. */
export interface Offer extends Pick<Choice, 'view' | 'sharedImports'> {
  /** That of its first change. */
  id: string;
  file: File;
  /** In the file's choices. */
  position: number;
  changes: PageData['report']['changes'];
  /** Those that were overruled for it. */
  reasons: string[];
  requires: Offer[];
  requiredBy: Offer[];
}

export function offersOf({ report, files }: PageData): Offer[] {
  const changesIn = groupBy(report.changes, ({ file }) => file);
  return files.flatMap((file) => {
    // A file that was held back has choices, but no changes.
    const reported = changesIn.get(file.file);
    if (!reported) return [];
    const offers = file.choices.map(({ changes: positions, view, sharedImports }, position): Offer => {
      const changes = positions.map((i) => reported[i]);
      const reasons = [...new Set(changes.flatMap(({ unproven }) => unproven.map(({ reason }) => reason)))];
      return { id: changes[0].id, file, position, changes, reasons, view, sharedImports, requires: [], requiredBy: [] };
    });
    for (const offer of offers) {
      offer.requires = file.choices[offer.position].requires.map((i) => offers[i]);
      for (const other of offer.requires) other.requiredBy.push(offer);
    }
    return offers;
  });
}

export const changesIn = (offers: Offer[]): number => offers.reduce((sum, { changes }) => sum + changes.length, 0);

export const isLevel = ({ changes }: Offer): boolean => changes[0].transform === 'raise-level';
