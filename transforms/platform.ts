/** What the rewritten code has to run on, where the build says so. */

/** @property stated the setting and its place, for a message: `minSdkVersion 15 (app/build.gradle:5)` */
export type Platform =
  | { kind: 'java'; release: number; stated: string }
  | { kind: 'android'; api: number | 'unknown'; desugarsResources: boolean; stated: string };
