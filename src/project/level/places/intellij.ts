/** The levels in IntelliJ's settings. What a module sets overrides what its project does. */
import path from 'node:path';
import { isInside } from '../../../source/paths';
import type { BuildFiles } from '../../build-files';
import type { Setting } from '../../setting';
import { oldJdkPlacesAt, placeAt, type Place, type Source } from '../place';

/** @param folders those from the source root up to the top of the project */
export function intellijPlaces({ file }: Source, folders: string[], files: BuildFiles): Place[] {
  const filesIn = (folder: string, isDeep: boolean): string[] =>
    files.folders.consult(folder).others.flatMap((entry) => {
      const location = path.join(folder, entry.name);
      if (entry.isDirectory()) return isDeep || entry.name === '.idea' ? filesIn(location, true) : [];
      return (isDeep ? /^(?:misc|compiler)\.xml$|\.iml$/ : /\.i(?:ml|pr)$/).test(entry.name) ? location : [];
    });
  const found = folders.map((folder) => filesIn(folder, false));
  const module = moduleOf(
    file,
    found.flat().filter((each) => each.endsWith('.iml')),
    files,
  );
  const own = module ? files.elements(module) : [];
  const project = (
    found.map((all) => all.filter((each) => !each.endsWith('.iml'))).find(({ length }) => length > 0) ?? []
  ).flatMap(files.elements);
  const manager = project.find(({ attributes }) => attributes.name?.value === 'ProjectRootManager')?.attributes;
  const ownValue = (name: string): Setting | undefined =>
    own.find(({ attributes }) => attributes[name])?.attributes[name];
  const listed = project.find(
    ({ name, attributes }) =>
      name === 'module' && `${attributes.name?.value}.iml` === path.basename(module ?? '') && attributes.target,
  );

  const level = ownValue('LANGUAGE_LEVEL') ?? manager?.languageLevel;
  const target = (listed ?? project.find(({ name }) => name === 'bytecodeTargetLevel'))?.attributes.target;
  const jdk = ownValue('jdkName') ?? manager?.['project-jdk-name'];
  return [
    ...(level ? [placeAt(level, "IntelliJ's language level", 'ide')] : []),
    ...(target ? [placeAt(target, "IntelliJ's bytecode target", 'ide')] : []),
    ...(jdk ? oldJdkPlacesAt(jdk, "IntelliJ's JDK") : []),
  ];
}

/** The module whose content root is the innermost one around a file. One that names none has its own folder. */
function moduleOf(file: string, modules: string[], files: BuildFiles): string | undefined {
  const roots = modules.flatMap((module) => {
    // A module that lies right in `.idea` counts the project's folder as its own.
    const folder = path.dirname(module).replace(/[\\/]\.idea$/, '');
    const urls = files
      .elements(module)
      .flatMap(({ name, attributes }) => (name === 'content' && attributes.url?.value) || []);
    return (urls.length > 0 ? urls : ['.']).map((url) => ({
      module,
      root: path.resolve(folder, url.replace('file://', '').replace('$MODULE_DIR$', '.')),
    }));
  });
  return roots
    .filter(({ root }) => isInside(root, file))
    .sort((a, b) => b.root.length - a.root.length)
    .at(0)?.module;
}
