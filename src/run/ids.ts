/** The ids of changes and skips. They come from what the code says and not from where it is, so lines may move. */
import type { Project } from '../project/project';
import { reportedPath } from '../source/paths';

export interface FileNames {
  /** The name to report. */
  file: string;
  /** The same in each clone of a repository, and wherever in it the run starts. */
  lasting: string;
}

export const namesOf = (location: string, cwd: string, project: Project): FileNames => ({
  file: reportedPath(location, cwd),
  lasting: reportedPath(location, project.sources.layout.repositoryOf(location) ?? cwd),
});

/** 64 bits, from two rounds of multiplying and shifting. Loading `node:crypto` would slow every run that finds work. */
function hashOf(text: string): string {
  const round = (factor: number): string => {
    let hash = factor;
    for (let i = 0; i <= text.length; i++) {
      hash = Math.imul(hash ^ (text.charCodeAt(i) || 0), factor);
      hash ^= hash >>> 15;
    }
    return (hash >>> 0).toString(16).padStart(8, '0');
  };
  return round(0x9e3779b1) + round(0x85ebca6b);
}

/** Gives the ids within one file. Findings with equal traits are told apart by their order. */
export function idsFor(lastingName: string): (...traits: (string | string[])[]) => string {
  const counts = new Map<string, number>();
  return (...traits) => {
    const hash = hashOf(JSON.stringify([lastingName, traits]));
    const count = (counts.get(hash) ?? 0) + 1;
    counts.set(hash, count);
    return count === 1 ? hash : `${hash}-${count}`;
  };
}
