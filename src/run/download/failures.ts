/** Why a file did not arrive, from what Maven printed. */
import type { Artifact } from '../../project/libraries/repositories';

export interface MavenOutcome {
  /** Null if a signal ended it. */
  status: number | null;
  output: string;
}

/** Each error with its further lines. Maven ends one with a pointer to its help, and the last with general advice. */
function errorsIn(lines: string[]): string[] {
  const text = lines.flatMap((line) => /^\[(?:ERROR|FATAL)\](.*)/.exec(line)?.[1] ?? []).join('\n');
  return text
    .replace(/To see the full stack trace[^]*/, '')
    .split(/-> \[Help \d+\]|(?=Failed to execute goal)/)
    .map((error) => error.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
}

/** The projects are our own, and mean nothing to the user. */
const OWN_PROJECT = /^.*?\bon project a\d+: (?:.*?for project catchfold:a\d+:pom:1:? )?/;

/**
 * Nothing if Maven saw no fault.
 * @param project the name of the project that asked for the artifact
 */
export function causeIn({ status, output }: MavenOutcome, artifact: Artifact, project: string): string | undefined {
  const lines = output
    .replace(/\x1b\[[\d;]*m/g, '')
    // A mirror's address may hold a password.
    .replace(/(?<=:\/\/)[^\s/]*@/g, '')
    .split(/\r?\n/)
    .filter((line) => line.trim() && !/^(?:NOTE: )?Picked up \w+:/.test(line));
  const errors = errorsIn(lines);
  const isAboutIt = (text: string): boolean => text.includes(` ${artifact.group}:${artifact.artifact}:`);
  const own = errors.find((error) => error.includes(`on project ${project}:`))?.replace(OWN_PROJECT, '');
  const general = errors.filter((error) => !OWN_PROJECT.test(error));
  const said =
    own ??
    general.find(isAboutIt) ??
    // Maven only warns of a POM that it cannot get, and goes on with the jar.
    lines.find((line) => line.startsWith('[WARNING] ') && isAboutIt(line))?.replace('[WARNING] ', '');
  if (said) return `mvn says: ${said}`;
  if (status === 0 && general.length === 0) return undefined;
  // The launcher and the JVM print without a label.
  const unlabelled = lines.filter((line) => !/^\[[A-Z]+\]/.test(line)).slice(0, 3);
  const why = general.at(0) ?? unlabelled.map((line) => line.trim()).join(' ');
  const ending = status === null ? 'was ended by a signal' : status ? `failed with status ${status}` : 'failed';
  return why ? `mvn ${ending}: ${why}` : `mvn ${ending}, and gave no reason`;
}
