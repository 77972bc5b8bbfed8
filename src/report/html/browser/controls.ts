/** Ticking, undoing and saving. Each step says in the status line what it did, above all to cards that are out of sight. */
import { counted } from '../../messages';
import type { PageData } from '../../report';
import { withPrerequisites, type Decisions } from './decisions';
import { assign, button, element, type Child } from './elements';
import { howToApply } from './intro';
import { Keeper } from './keeping';
import { linksTo } from './links';
import { changesIn, type Offer } from './offers';
import { save } from './saving';

const amount = (offers: Offer[]): string => counted(changesIn(offers), 'change');

/** A few are named, and many are counted. */
const named = (offers: Offer[]): Child[] => (offers.length === 1 ? linksTo(offers) : [amount(offers)]);

export class Controls {
  readonly status = Object.assign(element('p'), { role: 'status' });
  readonly save = Object.assign(
    button('', () => this.saveOf(this.decisions.ticked()), 'primary'),
    { id: 'save' },
  );
  readonly tickShown = button('Tick shown', () => this.set(this.shown(), true));
  readonly untickShown = button('Untick shown', () => this.set(this.shown(), false));
  readonly undo = button('Undo', () => this.after('Turned back ', ...named(this.decisions.undo()), '.'));
  readonly startOver = button('Start over', () => {
    this.decisions.startOver();
    this.after('All ticks are as they were at first.');
  });
  private readonly hiddenCount = element('span');
  private readonly saveShown = button('', () => this.saveOf(withPrerequisites(this.tickedAndShown())));
  readonly hidden = element('p', 'unseen', this.hiddenCount, this.saveShown);
  readonly unkept = element(
    'p',
    'risk',
    'This browser stores nothing for this page. Your ticks last only until you leave it.',
  );
  private readonly keeper: Keeper;

  /** @param shown the offers that the filters leave */
  constructor(
    private readonly data: PageData,
    private readonly offers: Offer[],
    private readonly decisions: Decisions,
    private readonly shown: () => Offer[],
    private readonly onChange: () => void,
  ) {
    this.keeper = new Keeper(decisions, data.digest, onChange);
    if (decisions.departures().length > 0) this.say('Your ticks are as you left them.');
  }

  say(...text: Child[]): void {
    this.status.replaceChildren(element('span', '', ...text));
  }

  set(offers: Offer[], isTicked: boolean): void {
    this.after(...this.account(offers, this.decisions.set(offers, isTicked), isTicked));
  }

  setReason(reason: string, isTaken: boolean): void {
    const own = this.decisions.offersFor(reason);
    const account = this.account(own, this.decisions.setReason(reason, isTaken), isTaken);
    const left = own.filter((offer) => !this.decisions.isTicked(offer));
    this.after(...account, isTaken && left.length > 0 && ` Left for another reason: ${amount(left)}.`);
  }

  update(): void {
    const [ticked, shown, seen] = [this.decisions.ticked(), this.shown(), this.tickedAndShown()];
    const label = `Save patch (${changesIn(ticked)} of ${changesIn(this.offers)})`;
    assign(this.save, { textContent: label, disabled: ticked.length === 0 });
    assign(this.tickShown, { disabled: seen.length === shown.length });
    assign(this.untickShown, { disabled: seen.length === 0 });
    assign(this.undo, { disabled: !this.decisions.canUndo });
    assign(this.startOver, { disabled: this.decisions.departures().length === 0 });
    assign(this.unkept, { hidden: this.keeper.works });

    // The line stays for as long as a filter hides anything, so that the cards do not jump under the pointer.
    const unseen = changesIn(ticked) - changesIn(seen);
    const needed = changesIn(withPrerequisites(seen)) - changesIn(seen);
    const which = seen.length < shown.length ? 'shown and ticked' : 'shown';
    assign(this.hidden, { hidden: shown.length === this.offers.length });
    assign(this.hiddenCount, { textContent: `The patch includes ${counted(unseen, 'hidden change')}.` });
    assign(this.saveShown, {
      textContent: `Save only the ${changesIn(seen)} ${which}${needed > 0 ? `, with ${counted(needed, 'prerequisite')}` : ''}`,
      hidden: seen.length === 0,
    });
  }

  private tickedAndShown(): Offer[] {
    return this.shown().filter(this.decisions.isTicked);
  }

  private account(meant: Offer[], turned: Offer[], isTicked: boolean): Child[] {
    const isMeant = new Set(meant);
    const [own, others] = [turned.filter((each) => isMeant.has(each)), turned.filter((each) => !isMeant.has(each))];
    const also = isTicked ? ' Also ticked, as needed for that: ' : ' Also unticked, as needing that: ';
    const followers = others.length > 0 ? [element('b', '', also), ...linksTo(others), '.'] : [];
    return [isTicked ? 'Ticked ' : 'Unticked ', ...named(own), '.', ...followers];
  }

  private after(...account: Child[]): void {
    this.keeper.store();
    this.say(...account);
    this.onChange();
  }

  private saveOf(chosen: Offer[]): void {
    save(chosen, {
      offers: this.offers,
      lowLevels: this.data.lowLevels,
      tick: (levels) => this.set(levels, true),
      onSaved: (saved, name) => this.say(`Saved ${amount(saved)}. Move the patch to `, ...howToApply(this.data, name)),
    });
  }
}
