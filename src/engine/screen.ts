/** Narrows a text down to the nodes that the transforms have to look at. */
import type { Filter, Site, Transform } from '../../transforms/transform';
import type { JavaFile } from '../java/reading/java-file';
import { isWordPart } from '../java/reading/scanner';
import { occurrences, rawCode, type RawCode } from '../java/reading/screen';
import { translate, type Code } from '../java/reading/unicode-escapes';
import type { Node } from '../java/tree/nodes';
import type { Symbols } from '../symbols/symbols';

export type Sites = Map<Transform, Site[]>;

function placesOf(keyword: string, text: string): number[] {
  if (isWordPart(keyword.charCodeAt(0))) return occurrences(text, keyword);
  const places: number[] = [];
  for (let at = text.indexOf(keyword); at >= 0; at = text.indexOf(keyword, at + 1)) places.push(at);
  return places;
}

const sitesFor = (filter: Filter, code: RawCode): Site[] =>
  filter.sites?.(code) ?? filter.keywords.flatMap((keyword) => placesOf(keyword, code.text)).map((at) => ({ at }));

export function sitesIn({ translated, toText }: Code, transforms: Transform[]): Sites {
  const code = rawCode(translated);
  return new Map(
    transforms.map((transform) => [
      transform,
      sitesFor(transform.filter, code).map((site) => ({ ...site, at: toText(site.at) })),
    ]),
  );
}

export const hasFirmSite = (sites: Sites): boolean =>
  [...sites.values()].some((each) => each.some((site) => !site.isTentative));

/** Conflict markers and binary data upset the screen, so a file with either has to be looked at. */
export const isWorthReading = (code: Code, sites: Sites): boolean =>
  [...sites.values()].some((each) => each.length > 0) || code.text.includes('<<<<<<<') || code.text.includes('\0');

/** The sites that are in code, not in a comment or literal, and that a closer look does not rule out. */
function offsetsToParse(filter: Filter, sites: Site[], file: JavaFile, symbols: Symbols): number[] {
  const { tokens } = file;
  return sites
    .filter(
      ({ at, isTentative }) =>
        tokens.start(tokens.indexAt(at)) === at &&
        (!isTentative || (filter.isWorthParsing?.(at, file, symbols) ?? true)),
    )
    .map(({ at }) => at);
}

/** The nodes for a transform to check. Without `sites`, each place of a keyword is one. */
export function subjectsOf(
  transform: Transform,
  sites: Site[] | undefined,
  file: JavaFile,
  symbols: Symbols,
): Set<Node> {
  const { filter, kinds } = transform;
  const offsets = sites
    ? offsetsToParse(filter, sites, file, symbols)
    : filter.keywords.flatMap((keyword) => file.offsetsOf(keyword));
  return new Set(
    offsets.flatMap((offset) => {
      let node: Node | undefined = file.nodeAt(offset);
      while (node && !kinds.includes(node.kind)) node = node.parent;
      return node ? (transform.wholeOf?.(node) ?? node) : [];
    }),
  );
}

/** The screening that needs no types. */
export function mayHoldWork(text: string, transforms: Transform[]): boolean {
  const code = translate(text);
  return isWorthReading(code, sitesIn(code, transforms));
}
