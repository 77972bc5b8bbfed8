/** Keys act on what the user sees, and never on a control that was only clicked a while ago. */
import { isInSight } from './cursor';
import { main } from './elements';

const backToCards = (): void => main.focus({ preventScroll: true });

/** @param actions by key. Only those of `j` and `k` repeat while the key is held. */
export function listenToKeys(actions: Record<string, (() => void) | undefined>, field: HTMLInputElement): void {
  // Space would press a clicked button again. Someone who came by Tab keeps the focus.
  document.addEventListener('click', ({ target, detail }) => {
    if (detail > 0 && (target as Element).closest('button, label, summary, a, [type=checkbox]')) backToCards();
  });
  // A list that was used with the pointer hands the keys back. In one that was reached by Tab, letters pick an option.
  let pointedAt: EventTarget | null = null;
  document.addEventListener('pointerdown', ({ target }) => (pointedAt = (target as Element).closest('select')));
  document.addEventListener('focusout', ({ target }) => target === pointedAt && (pointedAt = null));
  document.addEventListener('change', ({ target }) => target === pointedAt && backToCards());
  document.onkeydown = (event) => {
    const { key, ctrlKey, metaKey, altKey, shiftKey, repeat } = event;
    const target = event.target as Element;
    if (document.querySelector('dialog[open]')) return;
    if (target === field) return ['Escape', 'Enter'].includes(key) ? backToCards() : undefined;
    if (target instanceof HTMLSelectElement && target !== pointedAt)
      return key === 'Escape' ? backToCards() : undefined;
    const isAway = target === document.body || (target !== main && main.contains(target) && !isInSight(target));
    if (isAway && key !== 'Tab') backToCards();
    if (isAway && target !== document.body && [' ', 'Enter'].includes(key)) return event.preventDefault();
    const isUndo = (ctrlKey || metaKey) && !shiftKey && key === 'z';
    const action = isUndo ? actions.u : ctrlKey || metaKey || altKey ? undefined : actions[key];
    if (!action) return;
    event.preventDefault();
    if (!repeat || 'jk'.includes(key)) action();
  };
}
