/** Keeps the decisions in the browser, for one report. Where it stores nothing, leaving the page is warned of. */
import type { Decisions } from './decisions';

export class Keeper {
  /** Whether the last attempt to store worked. */
  works = true;
  private readonly key: string;

  /** @param onRestored called when another window, or a visit before Back, has decided something */
  constructor(
    private readonly decisions: Decisions,
    digest: string,
    onRestored: () => void,
  ) {
    this.key = `catchfold ${digest}`;
    this.restore();
    this.attempt(() => {
      localStorage.setItem('catchfold', '');
      localStorage.removeItem('catchfold');
    });
    const refresh = (): void => {
      if (this.works) this.restore();
      onRestored();
    };
    addEventListener('storage', ({ key }) => key === this.key && refresh());
    addEventListener('pageshow', ({ persisted }) => persisted && refresh());
    addEventListener('beforeunload', (event) => {
      if (!this.works && decisions.departures().length > 0) event.preventDefault();
    });
  }

  store(): void {
    const keys = this.decisions.departures();
    this.attempt(() =>
      keys.length > 0 ? localStorage.setItem(this.key, keys.join()) : localStorage.removeItem(this.key),
    );
  }

  private restore(): void {
    this.attempt(() => this.decisions.restore(localStorage.getItem(this.key)?.split(',') ?? []));
  }

  /** Storage that is switched off or full throws. */
  private attempt(action: () => void): void {
    try {
      action();
      this.works = true;
    } catch {
      this.works = false;
    }
  }
}
