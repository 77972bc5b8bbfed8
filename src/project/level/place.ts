/** A place in a build file that states a Java level, judged for one source file. */
import type { Module } from '../layout/layout';
import type { Setting } from '../setting';
import { levelOf, oldJdkIn, respelled, spelled } from './spelling';

export interface SourceFile {
  file: string;
  root: string;
}

/** The source that places are judged for. */
export interface Source extends SourceFile {
  module: Module;
}

/** A place that is shown not to govern the source is never made. */
export interface Place {
  /** What reads the level, in words for a message. */
  tool: string;
  /** `other` is a tool that reads the sources or classes again, and `signature` is animal-sniffer's. */
  role: 'compiler' | 'ide' | 'other' | 'signature';
  setting: Setting;
  level: number | 'unknown';
  /** Why it may or may not govern the source. Absent where it is shown to. */
  doubt?: string;
  /** Set where nothing but a name makes it a place, which is not enough in a project whose compilers are ready. */
  isFaint?: boolean;
  /** Set for a compiler's `source` and `target`. javac takes no source level above the target. */
  half?: 'source' | 'target';
  /** Set for a level that limits the API too, as javac's `--release` does. */
  limitsApi?: boolean;
  /** What a warning says of it, where that is not the tool and the value. */
  finding?: string;
  repair(release: number): Repair;
}

/** How to bring a place up to a release. */
export interface Repair {
  /** All of them or none are made. There are none where it takes a person. */
  raises: Raise[];
  /** Why it takes a person. */
  obstacle?: string;
  advice: string;
  /** Where the advice applies, if not at the place. */
  at?: Setting;
}

/** Stands in the advice for a level that is unknown. What to do then depends on whether the run raises levels. */
export const STATE_IT = '{state it}';

export type Raise =
  | { kind: 'literal'; file: string; setting: Setting; value: string }
  | { kind: 'pom-property'; file: string; name: string; value: string };

/** @param obstacle says why the literal must not be edited, if that is so. It is asked only about one that is too low. */
export function placeAt(
  setting: Setting,
  tool: string,
  role: Place['role'],
  obstacle: () => string | undefined = () => undefined,
): Place {
  return {
    tool,
    role,
    setting,
    level: levelOf(setting.value),
    repair(release) {
      const value = respelled(setting.value, release);
      const advice = `change ${setting.value} to ${value ?? spelled(release)} or later`;
      return literalRepair(setting, value, advice, obstacle());
    },
  };
}

/** @param value absent where the old one names something that is installed */
export function literalRepair(setting: Setting, value: string | undefined, advice: string, obstacle?: string): Repair {
  if (obstacle) return { raises: [], obstacle, advice };
  if (!value) return { raises: [], obstacle: 'it names an installed JDK', advice };
  if (setting.offset === undefined) return { raises: [], obstacle: 'the value is not a plain literal', advice };
  return { raises: [{ kind: 'literal', file: setting.file, setting, value }], advice };
}

/** For a tool with a parser of its own, which a higher level may be too new for. */
export const ownParser = (): string => 'its own version decides which levels it takes';

/** The names of tools that read Java, as opposed to those that only write it, or have nothing to do with it. */
const READS_JAVA = /javac\b|ajc|groovy|scala|compil|toolchain|maxJdk|javadoc|pmd|retro|xdoclet/i;

/**
 * A parameter of a tool that we do not know, which only its name and value make a place.
 * @param parameter its name, with those of what it is nested in
 */
export const strangePlaceAt = (setting: Setting, tool: string, parameter = ''): Place => ({
  ...placeAt(setting, tool, 'other'),
  doubt: 'what it reads is not known',
  isFaint: !READS_JAVA.test(`${tool} ${parameter}`),
});

/** A setting that ties a tool to an installed JDK below 7. None for any other. */
export function oldJdkPlacesAt(setting: Setting, tool: string, level = oldJdkIn(setting.value)): Place[] {
  const repair = (release: number): Repair => ({
    raises: [],
    obstacle: 'it asks for an installed JDK',
    advice: `choose JDK ${release} or later`,
  });
  return level ? [{ tool, role: 'other', setting, level, repair }] : [];
}

export const halfNamed = (name: string): Place['half'] =>
  /source/i.test(name) ? 'source' : /target/i.test(name) ? 'target' : undefined;

/** Kotlin has the targets 1.6 and 1.8, and its builds ask that Java's is the same. */
export function kotlinPlaceAt(setting: Setting, obstacle: () => string | undefined): Place {
  const place = placeAt(setting, "Kotlin's jvmTarget", 'other', obstacle);
  const advice = 'move Kotlin and Java to 1.8 together, with --raise-level --release 8';
  return {
    ...place,
    repair: (release) =>
      release === 7 ? { raises: [], obstacle: 'Kotlin has no 1.7', advice } : place.repair(release),
  };
}
