/**
 * Has the user's own Maven fetch single files, so that their mirrors, proxies and credentials apply. It runs in a
 * scratch folder on POMs that hold nothing but coordinates: one module for each file, so that one failure stops no other.
 */
import fs from 'node:fs';
import path from 'node:path';
import { BuildFiles } from '../../project/build-files';
import { withoutSettings } from '../../project/libraries/maven-options';
import { installedMaven, mavenSetup } from '../../project/libraries/maven-settings';
import type { Artifact } from '../../project/libraries/repositories';
import { statOf } from '../../source/files';
import { causeOf } from '../../source/source-error';
import { inScratchFolder, runProgram } from '../external';
import { UsageError } from '../options/public';
import { causeIn } from './failures';

export function findMaven(): string {
  const mvn = installedMaven();
  if (!mvn)
    throw new UsageError(
      '--download needs mvn, and there is none on the PATH or in MAVEN_HOME; install Maven or leave out --download',
    );
  return mvn;
}

const pom = (name: string, content: string): string =>
  `<project><modelVersion>4.0.0</modelVersion><groupId>catchfold</groupId><artifactId>${name}</artifactId><version>1</version><packaging>pom</packaging>${content}</project>\n`;

/** Gradle's and Ivy's open versions in Maven's notation. */
function mavenVersion(version: string): string {
  if (/^(?:\+|latest\.\w+)$/.test(version)) return '[0,)';
  const prefix = /^((?:\d+\.)*)(\d+)\.?\+$/.exec(version);
  return prefix
    ? `[${prefix[1]}${prefix[2]},${prefix[1]}${Number(prefix[2]) + 1}-alpha)`
    : version.replace(/^\]/, '(').replace(/\[$/, ')');
}

const dependency = ({ group, artifact, version, type, classifier }: Artifact): string =>
  `<dependencies><dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${mavenVersion(version)}</version>` +
  `<type>${type}</type><classifier>${classifier}</classifier>` +
  '<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency></dependencies>';

/**
 * The user's settings files by their full paths, as Maven runs in another folder and Java has its own idea of the home
 * folder. Those that the project names are left out: they could have Maven load plugins from anywhere.
 */
function settingsOptions(): string[] {
  const { user, global, isUserNamed } = mavenSetup(new BuildFiles(() => undefined), process.cwd()).settings;
  return [
    ...(isUserNamed || statOf(user) ? ['--settings', user] : []),
    ...(global ? ['--global-settings', global] : []),
  ];
}

/**
 * Resolves to the fault that Maven saw with each artifact, if any.
 * @param artifacts each `isWellFormed`
 * @param onStart called as Maven comes to each
 */
export function fetchArtifacts(
  artifacts: Artifact[],
  repository: string,
  mvn: string,
  onStart: (index: number) => void,
): Promise<(string | undefined)[]> {
  return inScratchFolder(async (folder) => {
    // Maven takes settings and extensions from the nearest such folder.
    fs.mkdirSync(path.join(folder, '.mvn'));
    for (const [i, artifact] of artifacts.entries())
      fs.writeFileSync(path.join(folder, `a${i}.xml`), pom(`a${i}`, dependency(artifact)));
    fs.writeFileSync(
      path.join(folder, 'pom.xml'),
      pom('all', `<modules>${artifacts.map((_, i) => `<module>a${i}.xml</module>`).join('')}</modules>`),
    );
    const args = [
      '--batch-mode',
      '--fail-never',
      `-Dmaven.repo.local=${repository}`,
      ...settingsOptions(),
      'org.apache.maven.plugins:maven-dependency-plugin:resolve',
    ];
    const onOutput = (text: string): void => {
      for (const [, index] of text.matchAll(/Building a(\d+) /g)) onStart(Number(index));
    };
    const env = { ...process.env, MAVEN_ARGS: withoutSettings(process.env.MAVEN_ARGS ?? '') };
    return runProgram(mvn, args, folder, onOutput, env).then(
      (outcome) => artifacts.map((artifact, i) => causeIn(outcome, artifact, `a${i}`)),
      (error: unknown) => artifacts.map(() => `${mvn} cannot be started: ${causeOf(error)}`),
    );
  });
}
