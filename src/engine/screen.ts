/** Narrows a text down to the statements that the transforms have to look at. */
import type { Site, Transform } from '../../transforms/transform';
import { JavaFile } from '../java/reading/java-file';
import { rawCode } from '../java/reading/screen';
import { translate, type Code } from '../java/reading/unicode-escapes';
import type { Symbols } from '../symbols/symbols';

export type Sites = Map<Transform, Site[]>;

export function sitesIn({ translated, toText }: Code, transforms: Transform[]): Sites {
  const code = rawCode(translated);
  return new Map(
    transforms.map((transform) => [
      transform,
      transform.screen(code).map((site) => ({ ...site, at: toText(site.at) })),
    ]),
  );
}

export const hasFirmSite = (sites: Sites): boolean =>
  [...sites.values()].some((each) => each.some((site) => !site.isTentative));

/** Conflict markers and binary data upset the screen, so a file with either has to be looked at. */
export const isWorthReading = (code: Code, sites: Sites): boolean =>
  [...sites.values()].some((each) => each.length > 0) || code.text.includes('<<<<<<<') || code.text.includes('\0');

/** The sites that are in code, not in a comment or literal, and that a closer look does not rule out. */
export function offsetsToParse(transform: Transform, sites: Site[], file: JavaFile, symbols: Symbols): number[] {
  const { tokens } = file;
  return sites
    .filter(
      ({ at, isTentative }) =>
        tokens.start(tokens.indexAt(at)) === at &&
        (!isTentative || (transform.isWorthParsing?.(at, file, symbols) ?? true)),
    )
    .map(({ at }) => at);
}

/** The screening that needs no types. */
export function mayHoldWork(text: string, transforms: Transform[]): boolean {
  const code = translate(text);
  return isWorthReading(code, sitesIn(code, transforms));
}
