/** animal-sniffer's signatures, which stand for the API of a platform: `java16`, `android-api-level-14`. */
import type { Platform } from '../../../transforms/platform';
import { partOf, type Setting } from '../setting';
import { literalRepair, type Place, type Repair } from './place';

/** The signatures of Java 7 and 8 have this one version. There is none for a later release. */
export const SIGNATURE_VERSION = '1.0';
export const LAST_SIGNATURE = 8;

export const signatureFor = (release: number): string => `java1${Math.min(release, LAST_SIGNATURE)}`;

export const signatureAdvice = (old: string, release: number): string =>
  `change ${old} to ${signatureFor(release)}, version ${SIGNATURE_VERSION}`;

export const isSignature = (text: string): boolean => platformNamed(text, '') !== undefined;

/** @param text an artifact's id, its coordinates, or the name of its file */
export function platformNamed(text: string, stated: string): Platform | undefined {
  const api = /(?:android-api-level|gummy-bears-api)-(\d+)/.exec(text)?.[1];
  if (api) return { kind: 'android', api: Number(api), desugarsResources: false, stated };
  const release = /(?:^|[:/])java1\.?([3-9])(?!\d)/.exec(text)?.[1];
  return release ? { kind: 'java', release: Number(release), stated } : undefined;
}

/** One of Android has no Java level to raise, and only sets the platform. */
export function signaturePlaceAt(setting: Setting, repair?: (release: number) => Repair): Place {
  const platform = platformNamed(setting.value, '');
  const isLow = platform?.kind === 'java' && platform.release < LAST_SIGNATURE;
  return {
    tool: "animal-sniffer's signature",
    role: 'signature',
    setting,
    level: isLow ? platform.release : Infinity,
    repair:
      repair ??
      ((release) => ({
        raises: [],
        obstacle: 'it is not a plain signature of the JDK',
        advice: signatureAdvice(setting.value, release),
      })),
  };
}

/** The place in coordinates such as `org.codehaus.mojo.signature:java16:1.1`, if they are those of a signature. */
export function signaturePlacesIn(setting: Setting, obstacle: () => string | undefined): Place[] {
  const plain = /(?<=^org\.codehaus\.mojo\.signature:)java1\d:[\d.+]+/.exec(setting.value);
  if (!plain) return isSignature(setting.value) ? [signaturePlaceAt(setting)] : [];
  const part = partOf(setting, plain.index, plain[0]);
  return [
    signaturePlaceAt(part, (release) =>
      literalRepair(
        part,
        `${signatureFor(release)}:${SIGNATURE_VERSION}`,
        signatureAdvice(part.value, release),
        obstacle(),
      ),
    ),
  ];
}
