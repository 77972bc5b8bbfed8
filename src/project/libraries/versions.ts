/** Versions and ranges of them, as Maven, Gradle and Ivy write them. */

/** The numbers that a version starts with. What follows, such as `.RELEASE` or `-jre`, rarely decides. */
const numbersOf = (version: string): number[] => (/^r?(\d+(?:\.\d+)*)/.exec(version)?.[1].split('.') ?? []).map(Number);

export function compareNumbers(a: string, b: string): number {
  const [x, y] = [a, b].map(numbersOf);
  return Array.from({ length: Math.max(x.length, y.length) }, (_, i) => (x[i] ?? 0) - (y[i] ?? 0)).find(Boolean) ?? 0;
}

const isEarly = (version: string): boolean => /[.-](?:alpha|beta|[abm]\d|rc|cr|snapshot)/i.test(version);

export const compareVersions = (a: string, b: string): number =>
  compareNumbers(a, b) || Number(isEarly(b)) - Number(isEarly(a)) || a.localeCompare(b, 'en', { numeric: true });

export const isFixed = (version: string): boolean => /^r?\d[\w.-]*(?:\+\w[\w.-]*)?$/.test(version);

export const isRange = (version: string): boolean => /^[[\](]|\+$|^(?:latest\.\w+|LATEST|RELEASE)$/.test(version);

export function isInRange(version: string, range: string): boolean {
  if (range.endsWith('+')) return version.startsWith(range.slice(0, -1));
  if (/^latest|^RELEASE/i.test(range)) return true;
  // Ivy and Gradle also turn a bracket outwards for an open end.
  return [...range.replaceAll(' ', '').matchAll(/([[\](])([^,[\]()]*)(?:,([^,[\]()]*))?([[\])])/g)].some(
    ([, open, low, high = low, close]) => {
      const [below, above] = [low ? compareNumbers(version, low) : 1, high ? compareNumbers(high, version) : 1];
      return (below > 0 || (below === 0 && open === '[')) && (above > 0 || (above === 0 && close === ']'));
    },
  );
}

/** The lowest and highest version that a fixed version or a range names. An open end names none. */
export const versionsNamedBy = (version: string): string[] =>
  isFixed(version) ? [version] : isRange(version) ? (version.match(/\d[\w.-]*/g) ?? []) : [];
