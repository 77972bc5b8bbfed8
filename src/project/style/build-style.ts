/** The checkers and formatters that a Maven or Gradle build names. */
import type { PrintSettings } from '../../rewrite/layout/header-printer';
import { covers } from '../../source/edits';
import type { BuildFiles } from '../build-files';
import type { Applied } from '../gradle/projects';
import { stringsIn } from '../gradle/tokens';
import { Plugins } from '../maven/plugins';
import type { Pom } from '../maven/pom';
import type { Setting } from '../setting';
import { elementsAt, elementsBelow } from '../xml';
import { builtInGate, checkstyleGate, type StyleGate } from './style-gates';

export interface Formatter {
  name: NonNullable<PrintSettings['formatter']>;
  width: number;
}

export interface BuildStyle {
  formatter?: Formatter;
  /** The Checkstyle rules that the build spells out. */
  gates: StyleGate[];
  /** The paths or names of Checkstyle configurations. */
  named: string[];
  /** What holds if no Checkstyle configuration is found. */
  presumed?: StyleGate;
}

const CHECKSTYLE = 'maven-checkstyle-plugin';

/** Those that run google-java-format and nothing else. */
const GOOGLE_PLUGINS = ['fmt-maven-plugin', 'googleformatter-maven-plugin', 'git-code-format-maven-plugin'];

/** Of rules that cannot be read. Most sets of rules demand a `default`, and one does no harm. */
const UNREAD: StyleGate = { needsDefault: true };

const GOOGLE: Formatter = { name: 'google-java-format', width: 100 };

/** @param styles the words that it is configured with. Its own style is wider than Google's two. */
const palantir = (styles: string[]): Formatter => ({
  name: 'palantir-java-format',
  width: styles.some((style) => /^(?:google|aosp)$/i.test(style)) ? 100 : 120,
});

export function styleOfMaven(pom: Pom, files: BuildFiles): BuildStyle {
  const plugins = new Plugins(pom, files);
  const given = (artifact: string, path: string, property?: string): Setting[] =>
    plugins.runsOf(artifact).flatMap((run) => run.parameter(path, property).values);
  const spotless = plugins.runsOf('spotless-maven-plugin').flatMap(({ paths }) => paths);
  const hasStep = (name: string): boolean => spotless.some((path) => `${path}/`.startsWith(`java/${name}/`));
  const styles = given('spotless-maven-plugin', 'java/palantirJavaFormat/style').map(({ value }) => value);
  const named = given(CHECKSTYLE, 'configLocation', 'checkstyle.config.location').map(({ value }) => value);
  const isGoogle = hasStep('googleJavaFormat') || GOOGLE_PLUGINS.some((each) => plugins.isUsed(each));
  // A parent that is not on this machine may run the plugin, or give it other rules than its default.
  const isParentMissing = pom.layers[pom.layers.length - 1].parent !== undefined;
  const isUnread = named.length > 0 || (isParentMissing && plugins.artifacts().includes(CHECKSTYLE));
  return {
    formatter: hasStep('palantirJavaFormat') ? palantir(styles) : isGoogle ? GOOGLE : undefined,
    gates: [...new Set(given(CHECKSTYLE, 'checkstyleRules/module/@name'))].flatMap((checker) =>
      inlineGate(checker, plugins, files),
    ),
    named: [...new Set(named)],
    presumed: isUnread ? UNREAD : plugins.runsInBuild(CHECKSTYLE) ? builtInGate('sun_checks.xml') : undefined,
  };
}

/** @param checker the name of the outermost module, in the POM that has the rules */
function inlineGate(checker: Setting, plugins: Plugins, files: BuildFiles): StyleGate[] {
  const root = files.xml(checker.file)?.root;
  const expanded = (value: string): string => plugins.valuesOf({ ...checker, value }).at(0)?.value ?? value;
  return (root ? elementsBelow(root) : [])
    .filter((each) => each.name === 'checkstyleRules' && covers(each, checker.offset ?? -1))
    .flatMap((rules) => elementsAt(rules, 'module'))
    .map((module) => checkstyleGate(module, expanded));
}

export function styleOfGradle(all: Applied[]): BuildStyle {
  const entries = all.filter(({ applies }) => applies !== 'no');
  const wordsOf = ({ entry }: Applied): string[] => stringsIn(entry.value).map(({ text }) => text);
  const mentioning = (step: string, plugin: string): Applied[] =>
    entries.filter((each) => each.path.some(({ name }) => name === step) || wordsOf(each).includes(plugin));
  const ofPalantir = mentioning('palantirJavaFormat', 'com.palantir.java-format');
  const ofGoogle = mentioning('googleJavaFormat', 'com.github.sherter.google-java-format');
  const ofCheckstyle = mentioning('checkstyle', 'checkstyle');
  const named = ofCheckstyle
    .filter(({ entry }) => /^config(?:File)?$/.test(entry.name))
    .flatMap(wordsOf)
    // A path such as "$rootDir/rules.xml" is looked for in each folder from the module's to the top.
    .map((word) => word.replace(/^\$(?:\{[^}]*\}|[\w.]+)\//, ''));
  return {
    formatter: ofPalantir.length > 0 ? palantir(ofPalantir.flatMap(wordsOf)) : ofGoogle.length > 0 ? GOOGLE : undefined,
    gates: [],
    named,
    presumed: ofCheckstyle.length > 0 ? UNREAD : undefined,
  };
}
