/** What Gradle scripts say in their usual, declarative forms. They are programs, and are never run. */
import path from 'node:path';
import { once } from '../../source/collections';
import { LINE_END, locator } from '../../source/lines';
import { foldersUp, isInside, relativeTo } from '../../source/paths';
import { BuildFiles } from '../build-files';
import { dependencyOn, type Dependency } from '../libraries/coordinates';
import { withoutBlocks, type Script } from './gradle-file';
import { expand, type BuildSettings, type Setting } from '../setting';

const VALUE = String.raw`(?:JavaVersion\.toVersion\(|JavaLanguageVersion\.of\(|JavaVersion\.)?["']?([\w.$\{\}-]+)`;
const ASSIGNED = String.raw`\s*(?:=|\.set\(|\s)\s*(?:\w+Compatibility\s*=\s*)?`;
const CONFIGURATION =
  /^\s*(?:dependencies\s*\{\s*)?["']?(\w*(?:[aA]pi|[cC]ompile(?:Only)?|[iI]mplementation|[rR]untime(?:Only)?|[pP]rovided|Processor|kapt|ksp|classpath))\b/;

export interface GradleBuild extends BuildSettings {
  dependencies: Dependency[];
  platforms: Dependency[];
}

/** Each match of a pattern, with the value of its last group. */
function matches({ file, text }: Script, pattern: RegExp): { groups: string[]; setting: Setting }[] {
  const locate = once(() => locator(text));
  return Array.from(text.matchAll(pattern), (match) => ({
    groups: match.slice(1),
    setting: {
      value: match[match.length - 1],
      file,
      line: locate()(match.index).line,
      offset: match.index + match[0].lastIndexOf(match[match.length - 1]),
    },
  }));
}

/** A script and those that it applies, at any depth. */
function withApplied(script: Script, folder: string, top: string, files: BuildFiles): Script[] {
  const scripts = new Set([script]);
  for (const { text } of scripts) {
    for (const [, before, name] of text.matchAll(/\bapply\s*\(?\s*from\s*[:=]([^"'\n]*)["']([^"'\n]+)["']/g)) {
      const [, variable = '', relative] = /^(\$\{?[\w.]+\}?\/)?(.*)$/.exec(name) as string[];
      const applied = files.gradleScript(path.resolve(/root/.test(before + variable) ? top : folder, relative));
      if (applied) scripts.add(applied);
    }
  }
  return [...scripts];
}

/** The scripts that configure a module, nearest first, without the blocks that are about something else. */
function scriptsFor(enclosing: string[], top: string, files: BuildFiles): Script[] {
  const own = `:${relativeTo(top, enclosing[0]).replaceAll('/', ':')}`;
  return enclosing.flatMap((folder, depth) => {
    const isForeign = (head: string): boolean => {
      const project = /^project\s*\(\s*["']:?([^"']*)/.exec(head)?.[1];
      return project === undefined
        ? head === 'buildscript' || (head === 'dependencies' && depth > 0)
        : `:${project}` !== own;
    };
    return files
      .gradleScriptsIn(folder)
      .flatMap((script) => withApplied(script, folder, top, files))
      .map(({ file, text }) => ({ file, text: withoutBlocks(text, isForeign) }));
  });
}

/** @param enclosing the module's folder and the project's folders above it, whose scripts may configure it */
export function gradleBuild(
  enclosing: string[],
  files: BuildFiles,
  visited = new Set<string>(),
): GradleBuild | undefined {
  const top =
    enclosing.find((folder) => files.gradleScriptsIn(folder, 'settings').length > 0) ??
    enclosing.findLast((folder) => files.gradleScriptsIn(folder).length > 0);
  const scripts = top ? scriptsFor(enclosing, top, files) : [];
  if (!top || scripts.length === 0 || visited.has(enclosing[0])) return undefined;
  visited.add(enclosing[0]);
  const properties = new Map(
    enclosing.toReversed().flatMap((folder) => files.properties(path.join(folder, 'gradle.properties'))),
  );
  for (const { file } of scripts.toReversed()) {
    for (const { groups, setting } of matches(
      files.gradleScript(file) as Script,
      /\b(\w+)(?:["']\])?\s*[=:]\s*(?:["']|JavaVersion\.)([\w.+-]+)/g,
    ))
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
  const declared = scripts.flatMap(declarationsIn).flatMap(({ line, configuration }) => {
    const scope = scopeOf(configuration);
    const isExported = /^(?:api|compile)$/.test(configuration);
    const own = notationsIn(line, catalog).map((notation) => {
      const [group, artifact, written = '', classifier = ''] = notation.split(':');
      const version = resolved({ value: written, file: '', line: 1 }).value;
      const type = /\b(?:platform|enforcedPlatform|mavenBom)\b/.test(line) ? 'pom' : '';
      return dependencyOn({ group, artifact, version }, { classifier, type, scope, isOptional: !isExported });
    });
    const ofProjects = [
      ...line.matchAll(/\bproject\s*\(\s*(?:path\s*[:=]\s*)?["']:?([\w:.-]+)["']\s*\)(?!\s*\{)/g),
    ].flatMap(([, name]) => {
      const folders = foldersUp(path.join(top, ...name.split(':'))).filter(
        (folder) => enclosing.includes(folder) || isInside(top, folder),
      );
      const exported = gradleBuild(folders, files, visited)?.dependencies.filter(({ isOptional }) => !isOptional) ?? [];
      return exported.map((each) => ({ ...each, scope, isOptional: !isExported }));
    });
    return [...own, ...ofProjects];
  });
  return {
    levels: ['sourceCompatibility', 'targetCompatibility', 'options\\.release', 'languageVersion'].flatMap(nearest),
    encoding: nearest('encoding').at(0),
    dependencies: declared.filter(({ type }) => type !== 'pom'),
    platforms: declared.filter(({ type }) => type === 'pom'),
  };
}

/** The lines that may name a library that is compiled against. A list may go on over several. */
function declarationsIn({ text }: Script): { line: string; configuration: string }[] {
  let open = '';
  return text.split(LINE_END).flatMap((line) => {
    const configuration = CONFIGURATION.exec(line)?.[1] ?? open;
    open = /[,([]\s*$/.test(line) ? configuration : '';
    return /^\s*(?:exclude|id)\b/.test(line) || /(?:Processor|kapt|ksp|classpath)$/.test(configuration)
      ? []
      : [{ line, configuration }];
  });
}

const scopeOf = (configuration: string): string =>
  /test/i.test(configuration) ? 'test' : /runtime/i.test(configuration) ? 'runtime' : '';

/** As `group:artifact:version:classifier`. */
function notationsIn(line: string, catalog?: Map<string, string[]>): string[] {
  const named =
    /\bgroup\s*[:=]\s*["']([^"']+)["']\s*,\s*name\s*[:=]\s*["']([^"']+)["'](?:\s*,\s*version\s*[:=]\s*["']?([^"',)\s]+))?/.exec(
      line,
    );
  return [
    ...Array.from(line.matchAll(/["']([\w.-]+:[\w.-]+(?::[^"':@]+){0,2})(?:@jar)?["']/g), (match) => match[1]),
    ...Array.from(line.matchAll(/\blibs\.([\w.]+)/g), (match) => catalog?.get(match[1]) ?? []).flat(),
    ...(named ? [named.slice(1).join(':')] : []),
  ];
}
