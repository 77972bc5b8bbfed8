/**
 * Every place in a project that states a Java level for a source, and what follows from them: the release that a
 * transform may use, the platforms that its result must run on, and whether a place can be raised.
 */
import path from 'node:path';
import type { Platform } from '../../../transforms/platform';
import { recent } from '../../source/collections';
import { foldersUp, isInside, realPath } from '../../source/paths';
import type { Builds } from '../build';
import type { RunView } from '../build-files';
import { BUILD_FILES } from '../layout/layout';
import { placeKeyOf, type Setting } from '../setting';
import { AndroidPlatforms } from './android/platforms';
import { STATE_IT, type Place, type Repair, type Source } from './place';
import { AntPlaces } from './places/ant';
import { GradlePlaces } from './places/gradle';
import { IdePlaces } from './places/ide';
import { MavenPlaces } from './places/maven';
import { platformNamed } from './signature';
import { isBelow } from './spelling';

export interface LevelOptions extends RunView {
  /** The level of a source, if the user states it. */
  statedFor(source: Source): number | undefined;
  raiseLevel: boolean;
}

/** The least release that the transforms write. */
export const NEEDED = 7;

const knownAmong = (places: Place[]): number[] => places.flatMap(({ level }) => (level === 'unknown' ? [] : level));

export class Levels {
  /** Each once, without those that are shown not to govern the source. */
  readonly placesOf = recent(
    4,
    (source: Source): Place[] => {
      const [tops, folders] = [topsOf(source), foldersOf(source)];
      const all = [
        ...this.maven.of(source, tops),
        ...this.gradle.of(source, tops),
        ...this.ant.of(source, tops, folders),
        ...this.ide.of(source, tops, folders),
      ];
      const places = [
        ...new Map(
          all.map((place) => [`${placeKeyOf(place.setting)} ${place.tool} ${place.doubt} ${place.half}`, place]),
        ).values(),
      ];
      const isFound = places.some(({ role }) => role === 'compiler' || role === 'ide');
      return isFound ? places : [...places, ...this.noLevelIn(folders)];
    },
    ({ file }) => file,
  );

  private readonly maven: MavenPlaces;
  private readonly gradle: GradlePlaces;
  private readonly ant: AntPlaces;
  private readonly ide: IdePlaces;
  private readonly android: AndroidPlatforms;

  constructor(
    private readonly builds: Builds,
    readonly options: LevelOptions,
  ) {
    this.maven = new MavenPlaces(builds);
    this.gradle = new GradlePlaces(builds);
    this.ant = new AntPlaces(builds);
    this.ide = new IdePlaces(builds.files);
    this.android = new AndroidPlatforms(builds, this.gradle, (setting) => this.where(setting));
  }

  /** The release that the places of a source must reach in this run. */
  goalOf(source: Source): number {
    return this.options.raiseLevel ? (this.options.statedFor(source) ?? NEEDED) : NEEDED;
  }

  /** The least of the levels that may govern a source. A compiler's that is lower than 7, or unknown, counts as 7. */
  releaseOf(source: Source): number {
    const stated = this.options.statedFor(source);
    if (stated) return stated;
    const places = this.placesOf(source).filter(({ role, isFaint }) => role !== 'signature' && !isFaint);
    const isOpen = places.some(({ role, level }) => role === 'compiler' && level === 'unknown');
    return isOpen || knownAmong(places).length === 0 ? NEEDED : Math.max(NEEDED, Math.min(...knownAmong(places)));
  }

  /** What the build will compile a source with once it takes the rewritten code, if anything says so. */
  compilerLevelOf(source: Source): { release: number; limitsApi: boolean } | undefined {
    const sure = this.placesOf(source).filter(({ doubt, level }) => !doubt && level !== 'unknown');
    const ofBuild = sure.filter(({ role }) => role === 'compiler');
    const places = ofBuild.length > 0 ? ofBuild : sure.filter(({ role }) => role === 'ide');
    const stated = this.options.statedFor(source);
    const least = places.length > 0 ? Math.min(...knownAmong(places)) : stated;
    if (least === undefined) return undefined;
    const limitsApi = places.some((place) => place.limitsApi && place.level === least);
    return { release: Math.max(least, stated ?? NEEDED), limitsApi };
  }

  /** Whether every compiler of a source is shown to be on a release. */
  isOn(release: number, source: Source): boolean {
    const compilers = this.placesOf(source).filter(({ role }) => role === 'compiler');
    return compilers.length > 0 && compilers.every(({ level }) => level !== 'unknown' && level >= release);
  }

  /** A signature follows the compiler. One that is below 7 beside a compiler that is not was put there on purpose. */
  isOutdated({ level }: Place, source: Source): boolean {
    return isBelow(level, this.goalOf(source)) && !(isBelow(level, NEEDED) && this.isOn(NEEDED, source));
  }

  /** A signature that this run raises sets no limit below that level. */
  platformsOf(source: Source): Platform[] {
    const signed = this.placesOf(source).flatMap((place) => {
      const { role, setting } = place;
      const platform =
        role === 'signature' &&
        platformNamed(setting.value, `animal-sniffer's signature ${setting.value} (${this.where(setting)})`);
      if (!platform) return [];
      const isRaised =
        this.options.raiseLevel && this.isOutdated(place, source) && this.repairOf(place, source).raises.length > 0;
      return isRaised && platform.kind === 'java'
        ? { ...platform, release: Math.min(this.goalOf(source), 8) }
        : platform;
    });
    const ofModule = foldersOf(source).filter((folder) => isInside(source.module.folder, folder));
    return [...signed, ...this.android.of(source, topsOf(source), ofModule)];
  }

  /** Only a place that is shown to govern the source is raised, and only in the project's own files. */
  repairOf(place: Place, source: Source): Repair {
    const repair = place.repair(this.goalOf(source));
    if (place.doubt) return { ...repair, raises: [], obstacle: undefined };
    const files = repair.raises.map(({ file }) => file);
    const isOwn = (file: string): boolean => topsOf(source).some((top) => isInside(top, realPath(file)));
    if (!files.every(isOwn)) return { ...repair, raises: [], obstacle: 'its file is outside the project' };
    if (
      files.some((file) =>
        topsOf(source).some(
          (top) => this.options.isExcluded(file, top) || this.options.isExcluded(realPath(file), top),
        ),
      )
    )
      return { ...repair, raises: [], obstacle: 'its file is excluded' };
    return repair;
  }

  private where({ file, line }: Setting): string {
    return file.endsWith('.pom')
      ? `in the parent ${path.basename(file, '.pom')}`
      : `${this.options.nameOf(file)}:${line}`;
  }

  /** A build file that could not be read has a warning already. */
  private noLevelIn(folders: string[]): Place[] {
    const { files } = this.builds;
    const present = folders.flatMap((folder) =>
      BUILD_FILES.flatMap((name) => (files.folders.holds(folder, name) ? path.join(folder, name) : [])),
    );
    if (present.length === 0 || present.some((file) => files.reportFault(file))) return [];
    return [
      {
        tool: 'a build with no level',
        role: 'compiler',
        setting: { value: '', file: present[0], line: 1 },
        level: 'unknown',
        finding: 'no source level is found in this build',
        repair: () => ({ raises: [], advice: STATE_IT }),
      },
    ];
  }
}

/** The folders that the source's project lies in. */
const topsOf = ({ module: { tops, enclosing } }: Source): string[] => {
  const outermost = enclosing[enclosing.length - 1];
  return tops.some((top) => isInside(top, outermost)) ? tops : [outermost, ...tops];
};

/** From the source root up to the top of the project. */
const foldersOf = ({ root, module }: Source): string[] => [
  ...foldersUp(root).filter((folder) => folder !== module.folder && isInside(module.folder, folder)),
  ...module.enclosing,
];
