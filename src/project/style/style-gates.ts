/** What a project's Checkstyle and Eclipse formatter settings ask of new code. */
import path from 'node:path';
import type { Check } from '../../rewrite/layout/checks';
import { readSettings } from '../../source/files';
import type { Setting } from '../setting';
import { childrenOf, elementsBelow, readXml, type Element } from '../xml';

export interface StyleGate {
  width?: number;
  tabWidth?: number;
  /** In levels. */
  continuation?: number;
  isBarFirst?: boolean;
  /** Whether each switch must have a `default`. */
  needsDefault?: boolean;
  /** Set for each Checkstyle configuration, and for nothing else. */
  checks?: Check[];
}

/** Where projects keep such files, from the folder of a module or of the project. */
export const GATE_FOLDERS = [
  '',
  'config',
  'conf',
  'etc',
  'src/etc',
  'src',
  'src/main',
  'src/config',
  'src/main/config',
  'build-tools/src/main/resources',
].flatMap((folder) => [folder, path.join(folder, 'checkstyle')]);

export const isGateFile = (name: string): boolean =>
  /^(?!.*suppress).*(?:checkstyle|format|codestyle).*(?:\.xml|-config)$/i.test(name);

const USUAL_CHECKS: Check[] = ['AvoidNestedBlocks', 'AvoidNestedBlocks.inSwitchCase', 'RedundantModifier'];

/** The configurations that come with Checkstyle or with its Maven plugin. */
const BUILT_IN = new Map<string, StyleGate>([
  ['sun_checks.xml', { width: 80, tabWidth: 8, checks: USUAL_CHECKS }],
  ['google_checks.xml', { width: 100, tabWidth: 8, checks: [] }],
  ['maven_checks.xml', { width: 120, tabWidth: 4, checks: USUAL_CHECKS }],
  ['turbine_checks.xml', { width: 80, tabWidth: 4, checks: USUAL_CHECKS }],
]);

export function builtInGate(name: string): StyleGate | undefined {
  const limits = BUILT_IN.get(path.posix.basename(name));
  return limits && { ...limits, isBarFirst: true, needsDefault: true };
}

const positive = (value: string | undefined): number | undefined => (Number(value) > 0 ? Number(value) : undefined);

function eclipseGate(valueOf: (id: string) => string | undefined): StyleGate {
  const setting = (name: string): string | undefined => valueOf(`org.eclipse.jdt.core.formatter.${name}`);
  const bar = setting('wrap_before_or_operator_multicatch');
  return {
    width: positive(setting('lineSplit')),
    tabWidth: positive(setting('tabulation.size')),
    continuation: positive(setting('continuation_indentation')),
    isBarFirst: bar === undefined ? undefined : bar === 'true',
  };
}

export const gateInPreferences = (preferences: [string, Setting][]): StyleGate =>
  eclipseGate((id) => preferences.find(([name]) => name === id)?.[1].value);

/** A Checkstyle configuration, or an exported profile of Eclipse's formatter. */
export function readGateFile(file: string): StyleGate {
  // A file is taken for one by its name alone, so one that is no XML is no cause for a warning.
  const root = readXml(file, () => undefined, readSettings(file))?.root;
  const all = root ? elementsBelow(root) : [];
  return root?.name === 'module'
    ? checkstyleGate(root)
    : eclipseGate((id) => all.find(({ attributes }) => attributes.id === id)?.attributes.value);
}

/**
 * @param root the `Checker` module
 * @param expanded puts the build's properties into a value
 */
export function checkstyleGate(root: Element, expanded = (value: string): string => value): StyleGate {
  const all = elementsBelow(root);
  const property = (module: Element, name: string): string | undefined =>
    childrenOf(module)
      .filter((child) => child.name === 'property' && child.attributes.name === name)
      .map(({ attributes }) => expanded(attributes.value ?? ''))
      .at(0);
  // A module may be named by its class.
  const shortName = ({ attributes }: Element): string | undefined => attributes.name?.replace(/^.*\.|Check$/g, '');
  const check = (name: string): Element | undefined =>
    all.find((each) => each.name === 'module' && shortName(each) === name && property(each, 'severity') !== 'ignore');
  const [length, wrap] = [check('LineLength'), check('OperatorWrap')];
  const tabWidth = [length, check('TreeWalker'), root]
    .map((each) => each && positive(property(each, 'tabWidth')))
    .find(Boolean);
  const isOn = (name: Check): boolean => {
    const module = check(name.split('.')[0]);
    if (!module) return false;
    if (name === 'RedundantModifier') return /\bRESOURCE\b/.test(property(module, 'tokens') ?? 'RESOURCE');
    return name !== 'AvoidNestedBlocks.inSwitchCase' || property(module, 'allowInSwitchCase') !== 'true';
  };
  return {
    checks: [...USUAL_CHECKS, 'AvoidInlineConditionals' as const].filter(isOn),
    width: length && positive(property(length, 'max') ?? '80'),
    tabWidth: length && (tabWidth ?? 8),
    needsDefault: check('MissingSwitchDefault') && true,
    isBarFirst:
      wrap && /\bBOR\b/.test(property(wrap, 'tokens') ?? 'BOR')
        ? property(wrap, 'option')?.toLowerCase() !== 'eol'
        : undefined,
  };
}
