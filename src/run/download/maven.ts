/**
 * Has the user's own Maven fetch single files, so that their mirrors, proxies and credentials apply. It runs in a
 * scratch folder on POMs that hold nothing but coordinates: one module for each file, so that one failure stops no other.
 */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Artifact } from '../../project/libraries/repositories';
import { statOf } from '../../source/files';
import { findProgram } from '../../source/programs';
import { inScratchFolder, runProgram } from '../external';
import { UsageError } from '../options/public';

export function findMaven(): string {
  const mvn = findProgram('mvn') ?? findProgram('mvn', process.env.MAVEN_HOME, process.env.M2_HOME);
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
 * Resolves to the first error that Maven printed, if any.
 * @param artifacts each `isWellFormed`
 * @param onStart called as Maven comes to each
 */
export function fetchArtifacts(
  artifacts: Artifact[],
  repository: string,
  mvn: string,
  onStart: (index: number) => void,
): Promise<string | undefined> {
  return inScratchFolder(async (folder) => {
    // Maven takes settings and extensions from the nearest such folder.
    fs.mkdirSync(path.join(folder, '.mvn'));
    for (const [i, artifact] of artifacts.entries())
      fs.writeFileSync(path.join(folder, `a${i}.xml`), pom(`a${i}`, dependency(artifact)));
    fs.writeFileSync(
      path.join(folder, 'pom.xml'),
      pom('all', `<modules>${artifacts.map((_, i) => `<module>a${i}.xml</module>`).join('')}</modules>`),
    );
    // Java has its own idea of the home folder.
    const settings = path.join(os.homedir(), '.m2/settings.xml');
    const isOurs = statOf(settings) && !/(?:^|\s)(?:-s|--settings)\b/.test(process.env.MAVEN_ARGS ?? '');
    const args = [
      '--batch-mode',
      '--fail-never',
      `-Dmaven.repo.local=${repository}`,
      ...(isOurs ? ['--settings', settings] : []),
      'org.apache.maven.plugins:maven-dependency-plugin:resolve',
    ];
    const { output } = await runProgram(mvn, args, folder, (text) => {
      for (const [, index] of text.matchAll(/Building a(\d+) /g)) onStart(Number(index));
    });
    return (
      /\[(?:ERROR|FATAL)\] (.*)/.exec(output)?.[1] ??
      (/BUILD SUCCESS/.test(output) ? undefined : output.trim().split('\n')[0])
    );
  });
}
