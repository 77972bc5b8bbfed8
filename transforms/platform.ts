/** What the rewritten code has to run on, where the build says so, and whether that has what a change needs. */
import { objection, type Objection } from '../src/proofs/objections';
import type { Range } from '../src/source/edits';

/** @property stated the setting and its place, for a message: `minSdkVersion 15 (app/build.gradle:5)` */
export type Platform =
  | { kind: 'java'; release: number; stated: string }
  | { kind: 'android'; api: number | 'unknown'; desugarsResources: boolean; stated: string };

/** The first release of Java and the first API level of Android that have something. Absent where all of them do. */
export interface Since {
  java?: number;
  android?: number | 'unknown';
}

/** Something that a change relies on and that the old code did without. */
export interface Need extends Since {
  /** A statement that a level completes: `Cursor is closeable`. */
  fact: string;
  at: Range;
  /** Whether a build that desugars try-with-resources supplies it at every API level. */
  isDesugared?: boolean;
}

/** The classes of the `android` packages are on the device, but for the libraries that an app brings along. */
export const isAndroidClass = (name: string): boolean => /^android\.(?!support\.|arch\.|databinding\.)/.test(name);

/** Turns lists of binary names, one for each level, into the level of each class. */
export const byClass = (lists: Record<number, string>): ReadonlyMap<string, number> =>
  new Map(Object.entries(lists).flatMap(([level, names]) => names.split(/\s+/).map((name) => [name, Number(level)])));

/**
 * One objection for each platform that lacks something, about the need with the highest level.
 * Build files are read only if there is a need.
 */
export function lackedByPlatform(needs: Need[], context: { platforms(): Platform[] }): Objection<'platform'>[] {
  return (needs.length > 0 ? context.platforms() : []).flatMap((platform) => {
    const unmet = needs.filter((need) => levelFor(need, platform) > levelOf(platform));
    if (unmet.length === 0) return [];
    const need = unmet.reduce((best, each) => (levelFor(each, platform) > levelFor(best, platform) ? each : best));
    return objection('platform', need.at, explain(need, platform));
  });
}

/** An API level that cannot be read may be the lowest. */
function levelOf(platform: Platform): number {
  if (platform.kind === 'java') return platform.release;
  return platform.api === 'unknown' ? 1 : platform.api;
}

function levelFor({ java = 0, android = 0, isDesugared }: Need, platform: Platform): number {
  if (platform.kind === 'java') return java;
  if (isDesugared && platform.desugarsResources) return 0;
  return android === 'unknown' ? Infinity : android;
}

function explain({ fact, java, android }: Need, platform: Platform): string {
  const { stated } = platform;
  if (platform.kind === 'java') return `${fact} only from Java ${java}, and the build has ${stated}`;
  if (android === 'unknown') return `cannot tell from which API level ${fact}, and the build has ${stated}`;
  const doubt = platform.api === 'unknown' ? ', whose level cannot be told' : '';
  return `${fact} only from API ${android}, and the build has ${stated}${doubt}`;
}
