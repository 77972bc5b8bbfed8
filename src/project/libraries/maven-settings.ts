/** Where Maven is installed, and which settings and local repository it would take. No JVM is started to find out. */
import os from 'node:os';
import path from 'node:path';
import { statOf } from '../../source/files';
import { foldersUp, realPath } from '../../source/paths';
import { findProgram } from '../../source/programs';
import type { BuildFiles } from '../build-files';
import { optionsIn, propertiesAmong, settingsAmong } from './maven-options';

export const installedMaven = (): string | undefined =>
  findProgram('mvn') ?? findProgram('mvn', process.env.MAVEN_HOME, process.env.M2_HOME);

/** The launcher goes by where it lies itself. A package manager may put a script of its own in front of it. */
function mavenHome(): string | undefined {
  const mvn = installedMaven();
  const around = mvn && path.dirname(path.dirname(realPath(mvn)));
  return [around, around && path.join(around, 'libexec'), process.env.MAVEN_HOME, process.env.M2_HOME].find(
    (home) => home && statOf(path.join(home, 'conf/settings.xml')),
  );
}

/** The environment after the plain assignments in the scripts that the launcher runs first. */
function launcherVariables(files: BuildFiles): NodeJS.ProcessEnv {
  const scripts = ['/usr/local/etc/mavenrc', '/etc/mavenrc', path.join(os.homedir(), '.mavenrc')];
  const text = process.env.MAVEN_SKIP_RC ? '' : scripts.map((file) => files.text(file) ?? '').join('\n');
  const variables: NodeJS.ProcessEnv = Object.create(process.env);
  for (const [, name, literal, quoted, bare] of text.matchAll(/^(?:export +)?(\w+)=(?:'([^']*)'|"([^"]*)"|(\S*))/gm)) {
    const value = (quoted ?? bare)?.replace(/\$\{?(\w+)\}?/g, (_, other: string) => variables[other] ?? '');
    Object.defineProperty(variables, name, { value: value ?? literal, configurable: true });
  }
  return variables;
}

export interface MavenSetup {
  /** The settings files that options name. The user's has a default, and Maven finds its own. */
  settings: { user: string; global?: string; isUserNamed: boolean };
  repository(): string;
}

/**
 * @param start the folder that a user would start Maven in
 * @param configured the folder whose `.mvn` applies, if one does
 */
export function mavenSetup(files: BuildFiles, start: string, configured?: string): MavenSetup {
  const variables = launcherVariables(files);
  const config = (name: string): string | undefined => configured && files.text(path.join(configured, '.mvn', name));
  const [fromProject, fromUser] = [optionsIn(config('maven.config'), 'line'), optionsIn(variables.MAVEN_ARGS, 'word')];
  const forJvm = [
    variables.JAVA_TOOL_OPTIONS,
    variables.JDK_JAVA_OPTIONS,
    config('jvm.config'),
    variables.MAVEN_OPTS,
    variables._JAVA_OPTIONS,
  ].flatMap((text) => optionsIn(text, 'word'));
  // Of two values for a property, the later wins.
  const properties = new Map([
    ['user.home', os.homedir()],
    ['user.dir', start],
    ['session.topDirectory', start],
    ['session.rootDirectory', configured ?? start],
    ['maven.multiModuleProjectDirectory', configured ?? start],
    ...propertiesAmong([...forJvm, ...fromProject, ...fromUser]),
  ]);
  const valueOf = (name: string): string | undefined =>
    name.startsWith('env.') ? variables[name.slice(4)] : name === 'maven.home' ? mavenHome() : properties.get(name);
  const expanded = (text: string): string =>
    text.replace(/\$\{([^}]+)\}/g, (all, name: string) => valueOf(name) ?? all);
  const named = (kind: 'user' | 'global'): string | undefined => {
    const [byUser, byProject] = [fromUser, fromProject].map((options) => settingsAmong(options, kind));
    return byUser ? path.resolve(expanded(byUser)) : byProject && path.resolve(start, expanded(byProject));
  };
  const home = expanded('${user.home}');
  const [user = path.resolve(start, home, '.m2/settings.xml'), global] = [named('user'), named('global')];

  function inGlobalSettings(): string | undefined {
    const file =
      global ?? path.resolve(expanded(`${properties.get('maven.conf') ?? '${maven.home}/conf'}/settings.xml`));
    return files.localRepositoryIn(file);
  }

  return {
    settings: { user, global, isUserNamed: named('user') !== undefined },
    repository() {
      const stated = properties.get('maven.repo.local') || files.localRepositoryIn(user) || inGlobalSettings();
      return path.resolve(start, stated ? expanded(stated) : path.join(home, '.m2/repository'));
    },
  };
}

/** @param enclosing the module's folder and the project's folders above it */
export function mavenRepositoryFor(enclosing: string[], files: BuildFiles): string {
  const holds = (name: string) => (folder: string) => statOf(path.join(folder, name));
  const start = enclosing.find(holds('.mvn')) ?? enclosing.findLast(holds('pom.xml')) ?? enclosing[0];
  return mavenSetup(files, start, foldersUp(path.resolve(start)).find(holds('.mvn'))).repository();
}
