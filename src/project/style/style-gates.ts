/** What a project's Checkstyle and Eclipse formatter settings ask of a header. */
import path from 'node:path';
import { readSettings } from '../../source/files';
import type { Setting } from '../setting';
import { childrenOf, elementsBelow, readXml, type Element } from '../xml';

export interface StyleGate {
  width?: number;
  tabWidth?: number;
  /** In levels. */
  continuation?: number;
  isBarFirst?: boolean;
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

/** The configurations that come with Checkstyle. */
export const builtInGate = (name: string): StyleGate | undefined =>
  /(?:sun|google)_checks\.xml$/.test(name)
    ? { width: name.includes('google') ? 100 : 80, isBarFirst: true }
    : undefined;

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
  if (root?.name !== 'module')
    return eclipseGate((id) => all.find(({ attributes }) => attributes.id === id)?.attributes.value);
  const property = (module: Element, name: string): string | undefined =>
    childrenOf(module).find((child) => child.name === 'property' && child.attributes.name === name)?.attributes.value;
  const check = (name: string): Element | undefined =>
    all.find(
      (each) => each.name === 'module' && each.attributes.name === name && property(each, 'severity') !== 'ignore',
    );
  const [length, wrap] = [check('LineLength'), check('OperatorWrap')];
  const tabWidth = [length, check('TreeWalker'), root]
    .map((each) => each && positive(property(each, 'tabWidth')))
    .find(Boolean);
  return {
    width: length && positive(property(length, 'max') ?? '80'),
    tabWidth: length && (tabWidth ?? 8),
    isBarFirst:
      wrap && /\bBOR\b/.test(property(wrap, 'tokens') ?? 'BOR')
        ? property(wrap, 'option')?.toLowerCase() !== 'eol'
        : undefined,
  };
}
