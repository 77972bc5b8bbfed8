/** What is ticked. No step leaves a ticked change without its prerequisites, so the ticks are always a patch. */
import { closureOf } from '../recipe';
import type { Offer } from './offers';

export const withPrerequisites = (offers: Offer[]): Offer[] => [...closureOf(offers, ({ requires }) => requires)];

const withDependents = (offers: Offer[]): Offer[] => [...closureOf(offers, ({ requiredBy }) => requiredBy)];

const keyOfReason = (reason: string): string => `reason ${reason}`;

export class Decisions {
  /** The ids of ticked offers, and the keys of reasons that are taken. */
  private readonly on: Set<string>;
  private readonly initial: ReadonlySet<string>;
  /** The keys that each step turned over. */
  private history: string[][] = [];

  constructor(private readonly offers: Offer[]) {
    const risky = new Set(withDependents(offers.filter(({ reasons }) => reasons.length > 0)));
    this.initial = new Set(offers.filter((offer) => !risky.has(offer)).map(({ id }) => id));
    this.on = new Set(this.initial);
  }

  readonly isTicked = (offer: Offer): boolean => this.on.has(offer.id);

  ticked(): Offer[] {
    return this.offers.filter(this.isTicked);
  }

  offersFor(reason: string): Offer[] {
    return this.offers.filter(({ reasons }) => reasons.includes(reason));
  }

  isTaken(reason: string): boolean {
    return this.on.has(keyOfReason(reason)) || this.offersFor(reason).every(this.isTicked);
  }

  /** Gives the offers that it turned over, which may be others too. */
  set(offers: Offer[], isTicked: boolean, moreKeys: string[] = []): Offer[] {
    const reached = isTicked ? withPrerequisites(offers) : withDependents(offers);
    const turned = reached.filter((offer) => this.isTicked(offer) !== isTicked);
    const reasonsLeft = isTicked ? [] : offers.filter(this.isTicked).flatMap(({ reasons }) => reasons.map(keyOfReason));
    const keys = new Set([...turned.map(({ id }) => id), ...reasonsLeft, ...moreKeys]);
    this.step([...keys].filter((key) => this.on.has(key) !== isTicked));
    return turned;
  }

  /** Taking a reason ticks only what needs no other reason that is not taken, itself or through a prerequisite. */
  setReason(reason: string, isTaken: boolean): Offer[] {
    const own = this.offersFor(reason);
    if (!isTaken) return this.set(own, false, [keyOfReason(reason)]);
    const all = new Set(this.offers.flatMap(({ reasons }) => reasons));
    const open = [...all].filter((other) => other !== reason && !this.isTaken(other));
    const barring = this.offers.filter((each) => !this.isTicked(each) && open.some((it) => each.reasons.includes(it)));
    const barred = new Set(withDependents(barring));
    return this.set(
      own.filter((offer) => !barred.has(offer)),
      true,
      [keyOfReason(reason)],
    );
  }

  get canUndo(): boolean {
    return this.history.length > 0;
  }

  /** Gives the offers that it turned back. */
  undo(): Offer[] {
    const keys = new Set(this.history.pop());
    this.turn(keys);
    return this.offers.filter(({ id }) => keys.has(id));
  }

  startOver(): void {
    this.step(this.departures());
  }

  /** All that differs from how the page starts. */
  departures(): string[] {
    return [...new Set([...this.on, ...this.initial])].filter((key) => this.on.has(key) !== this.initial.has(key));
  }

  restore(departures: string[]): void {
    this.turn(this.departures());
    this.turn(departures);
    // What the browser kept may be damaged.
    for (const { id } of withDependents(this.offers.filter((offer) => !this.isTicked(offer)))) this.on.delete(id);
    this.history = [];
  }

  private step(keys: string[]): void {
    if (keys.length > 0) this.history.push(keys);
    this.turn(keys);
  }

  private turn(keys: Iterable<string>): void {
    for (const key of keys) if (!this.on.delete(key)) this.on.add(key);
  }
}
