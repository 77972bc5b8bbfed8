/** Reads one Gradle script or version catalog. */
import { applyEdits, type Edit } from '../../source/edits';
import { readSettings } from '../../source/files';

const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

export interface Script {
  file: string;
  /** With blanks in place of comments. */
  text: string;
}

export function readScript(file: string): Script | undefined {
  const text = readSettings(file)?.replace(
    STRING_OR_COMMENT,
    (comment, string?: string) => string ?? comment.replace(/[^\r\n]/g, ' '),
  );
  return text === undefined ? undefined : { file, text };
}

/** `gradle/libs.versions.toml`, as a map from the accessor after `libs.` to `group:artifact:version`. */
export function readCatalog(file: string): Map<string, string[]> {
  const text = readSettings(file);
  const catalog = new Map<string, string[]>();
  if (!text) return catalog;
  type Library = string | { module?: string; group?: string; name?: string; version?: string | { ref?: string } };
  type Catalog = {
    versions?: Record<string, string>;
    libraries?: Record<string, Library>;
    bundles?: Record<string, string[]>;
  };
  const accessor = (alias: string): string => alias.replace(/[-_]/g, '.');
  try {
    const {
      versions = {},
      libraries = {},
      bundles = {},
    } = (require('smol-toml') as typeof import('smol-toml')).parse(text) as Catalog;
    for (const [alias, library] of Object.entries(libraries)) {
      const { module, group, name, version = '' } = typeof library === 'string' ? { module: library } : library;
      const pinned = typeof version === 'string' ? version : versions[version.ref ?? ''];
      catalog.set(accessor(alias), [[module ?? `${group}:${name}`, pinned].filter(Boolean).join(':')]);
    }
    for (const [alias, members] of Object.entries(bundles)) {
      catalog.set(
        `bundles.${accessor(alias)}`,
        members.flatMap((member) => catalog.get(accessor(member)) ?? []),
      );
    }
  } catch {
    // The libraries of a catalog that cannot be read are reported as missing where they matter.
  }
  return catalog;
}

/** With blanks in place of the outermost blocks whose head, such as `project(':a')`, is not wanted. */
export function withoutBlocks(text: string, isUnwanted: (head: string) => boolean): string {
  const blanks: Edit[] = [];
  let depth = 0;
  let start: number | undefined;
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[{}]/g)) {
    if (token === '{' && depth++ === 0) {
      const head = /\w+\s*(?:\([^()]*\))?\s*$/.exec(text.slice(Math.max(0, index - 200), index))?.[0] ?? '';
      start = isUnwanted(head.trim()) ? index - head.length : undefined;
    } else if (token === '}' && --depth === 0 && start !== undefined) {
      blanks.push({ start, end: index, text: text.slice(start, index).replace(/[^\r\n]/g, ' ') });
    }
  }
  return applyEdits(text, blanks);
}
