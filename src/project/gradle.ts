/** What Gradle scripts say in their usual, declarative forms. They are programs, and are never run. */
import path from 'node:path';
import { LINE_END, locator } from '../source/lines';
import type { BuildFiles } from './build-files';
import type { Dependency } from './coordinates';
import type { Script } from './gradle-file';
import { expand, type BuildSettings, type Setting } from './setting';

const VALUE = String.raw`(?:JavaVersion\.toVersion\(|JavaLanguageVersion\.of\(|JavaVersion\.)?["']?([\w.$\{\}-]+)`;
const ASSIGNED = String.raw`\s*(?:=|\.set\(|\s)\s*(?:\w+Compatibility\s*=\s*)?`;

export interface GradleBuild extends BuildSettings {
  dependencies: Dependency[];
  platforms: Dependency[];
}

/** Each match of a pattern, with the value of its last group. */
function matches({ file, text }: Script, pattern: RegExp): { groups: string[]; setting: Setting }[] {
  const locate = locator(text);
  return Array.from(text.matchAll(pattern), (match) => ({
    groups: match.slice(1),
    setting: { value: match[match.length - 1], file, line: locate(match.index).line },
  }));
}

/** @param enclosing the module's folder and the project's folders above it, whose scripts may configure it */
export function gradleBuild(enclosing: string[], files: BuildFiles): GradleBuild | undefined {
  const scripts = enclosing.flatMap((folder) => files.gradleScriptsIn(folder));
  if (scripts.length === 0) return undefined;
  const properties = new Map<string, Setting>();
  for (const file of enclosing.toReversed().map((folder) => path.join(folder, 'gradle.properties'))) {
    for (const [name, setting] of files.properties(file)) properties.set(name, setting);
  }
  for (const script of scripts.toReversed()) {
    for (const { groups, setting } of matches(script, /\b(\w+)(?:["']\])?\s*[=:]\s*(?:["']|JavaVersion\.)([\w.+-]+)/g))
      properties.set(groups[0], setting);
  }
  const resolved = (setting: Setting): Setting => {
    const value = setting.value.replace(/\$\{?(?:\w+\.)*(\w+)\}?/g, '${$1}');
    return expand(properties.get(value.replace(/^(?:[a-z]\w*\.)+/, '')) ?? { ...setting, value }, properties);
  };
  const nearest = (name: string): Setting[] => {
    const found = scripts
      .map((script) => matches(script, new RegExp(`\\b${name}${ASSIGNED}${VALUE}`, 'g')))
      .find((each) => each.length > 0);
    return (found ?? []).map(({ setting }) => resolved(setting));
  };

  const catalog = enclosing
    .map((folder) => files.gradleCatalog(path.join(folder, 'gradle/libs.versions.toml')))
    .find(({ size }) => size > 0);
  const declared = scripts.flatMap(({ file, text }) =>
    text.split(LINE_END).flatMap((line) => {
      if (/^\s*(?:classpath|exclude|id)\b/.test(line)) return [];
      const named =
        /\bgroup\s*[:=]\s*["']([^"']+)["']\s*,\s*name\s*[:=]\s*["']([^"']+)["'](?:\s*,\s*version\s*[:=]\s*["']?([^"',)\s]+))?/.exec(
          line,
        );
      const notations = [
        ...Array.from(line.matchAll(/["']([\w.-]+:[\w.-]+(?::[^"':@\s]+){0,2})(?:@jar)?["']/g), (match) => match[1]),
        ...Array.from(line.matchAll(/\blibs\.([\w.]+)/g), (match) => catalog?.get(match[1]) ?? []).flat(),
        ...(named ? [named.slice(1).join(':')] : []),
      ];
      return notations.map((notation) => {
        const [group, artifact, written = '', classifier = ''] = notation.split(':');
        const version = resolved({ value: written, file, line: 1 }).value;
        const type = /\b(?:platform|enforcedPlatform|mavenBom)\b/.test(line) ? 'pom' : '';
        return {
          group,
          artifact,
          version,
          classifier,
          type,
          scope: '',
          isOptional: false,
          exclusions: [],
          systemPath: '',
        };
      });
    }),
  );
  return {
    levels: ['sourceCompatibility', 'targetCompatibility', 'options\\.release', 'languageVersion'].flatMap(nearest),
    encoding: nearest('encoding').at(0),
    dependencies: declared.filter(({ type }) => type !== 'pom'),
    platforms: declared.filter(({ type }) => type === 'pom'),
  };
}
