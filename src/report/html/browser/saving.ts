/** Saves a patch, after a question if it would not build for want of the level. */
import { printable } from '../../escape';
import { placeOf } from '../../messages';
import type { Warning } from '../../report';
import { button, element, prose } from './elements';
import { linksTo } from './links';
import { isLevel, type Offer } from './offers';
import { patchOf } from './patch';

/** Browsers keep an earlier download of the same name, and the command on the page would then apply that one. */
function patchName(): string {
  const now = new Date();
  const digits = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().replace(/\D/g, '');
  return `catchfold-${digits.slice(0, 8)}-${digits.slice(8, 14)}.patch`;
}

/** A build file speaks for the sources below it. One with none below it, such as a parent beside its modules, may for any. */
function levelsLeftOut(chosen: Offer[], all: Offer[]): Offer[] {
  const isChosen = new Set(chosen);
  const sources = all.filter((offer) => !isLevel(offer));
  return all.filter((level) => {
    if (!isLevel(level) || isChosen.has(level)) return false;
    const folder = level.file.file.replace(/[^\\/]*$/, '');
    const below = sources.filter(({ file }) => file.file.startsWith(folder));
    return (below.length > 0 ? below : sources).some((offer) => isChosen.has(offer));
  });
}

export interface Saver {
  offers: Offer[];
  lowLevels: Warning[];
  tick(offers: Offer[]): void;
  onSaved(offers: Offer[], name: string): void;
}

export function save(chosen: Offer[], { offers, lowLevels, tick, onSaved }: Saver): void {
  const download = (some: Offer[]): void => {
    const wanted = new Set(some);
    const patch = patchOf(offers.filter((offer) => wanted.has(offer)));
    const href = URL.createObjectURL(new Blob([patch], { type: 'text/x-patch' }));
    const name = patchName();
    Object.assign(element('a'), { href, download: name }).click();
    onSaved(some, name);
  };
  const levels = levelsLeftOut(chosen, offers);
  const warnings = chosen.every(isLevel) ? [] : lowLevels;
  if (levels.length + warnings.length === 0) return download(chosen);

  const withLevels = (): void => {
    tick(levels);
    download([...chosen, ...levels]);
  };
  const dialog = element(
    'dialog',
    '',
    element('h2', '', 'This patch may not build'),
    element('p', '', 'It holds code for Java 7 or later, but not the edit that raises the source level.'),
    levels.length > 0 && element('p', '', 'Left out: ', ...linksTo(levels), '.'),
    ...warnings.map((each) =>
      element('p', 'risk', element('b', '', printable(placeOf(each))), ' ', ...prose(each.message)),
    ),
    element(
      'div',
      '',
      levels.length > 0 && button('Save with the level', withLevels, 'primary'),
      button('Save as it is', () => download(chosen)),
      element('button', '', 'Cancel'),
    ),
  );
  dialog.onclick = ({ target }) => (target as Element).closest('button, a') && dialog.close();
  dialog.onclose = () => dialog.remove();
  document.body.appendChild(dialog).showModal();
}
