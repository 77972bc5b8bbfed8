/** The Ant builds that may compile a source, wherever they are in the project, and the levels of their tasks. */
import path from 'node:path';
import { memo, recent } from '../../../source/collections';
import { statOf } from '../../../source/files';
import { isInside } from '../../../source/paths';
import { AntBuild } from '../../ant/ant-build';
import type { Task } from '../../ant/ant-file';
import type { Builds } from '../../build';
import { placeKeyOf, type Setting } from '../../setting';
import { otherUseOf, propertyOf, type Use } from '../other-uses';
import type { Place, Source } from '../place';
import { speaksOfJava } from '../spelling';
import { androidPlaces, placeIn, readingOf, signaturePlaces, statementsIn } from './ant-tasks';

/** Larger XML files beside a build file are data. */
const LARGEST_FILE = 2 ** 21;
/** Builds that call each other several times multiply at each step. */
const MOST_CALLS = 500;

export class AntPlaces {
  private readonly filesIn = memo((folder: string): string[] =>
    this.builds.files.folders
      .consult(folder)
      .others.flatMap(({ name }) => (name.endsWith('.xml') && name !== 'pom.xml' ? path.join(folder, name) : [])),
  );

  private readonly isAntFile = memo((file: string): boolean => {
    if (path.basename(file) === 'build.xml') return true;
    const text = (statOf(file)?.size ?? 0) < LARGEST_FILE ? this.builds.files.peek(file) : undefined;
    return (
      /<project[\s>]/.test(text ?? '') &&
      /<(?:target|import|javac)\s/.test(text ?? '') &&
      !text?.includes('<modelVersion')
    );
  });

  /** A build and those that it starts with `<ant>`. */
  private readonly startedBy = memo((file: string): AntBuild[] => {
    const all = [this.builds.ant(file)];
    for (const build of all)
      for (const call of build.calls())
        if (all.length < MOST_CALLS && !call.callers.includes(call.file) && statOf(call.file))
          all.push(new AntBuild(call.file, this.builds.files, call));
    return all;
  });

  /** A file that another imports or calls is read there, where its properties are known. */
  private readonly buildsAmong = memo((list: string): AntBuild[] => {
    const candidates = list.split('\0').filter((file) => file && this.isAntFile(file));
    const parts = new Set(
      candidates.flatMap((file) =>
        this.startedBy(file).flatMap(({ files }) => [...files].filter((each) => each !== file)),
      ),
    );
    return candidates.filter((file) => !parts.has(file) || path.basename(file) === 'build.xml').flatMap(this.startedBy);
  });

  private readonly statementsOf = memo(statementsIn);
  private readonly antFilesBelow = memo((top: string): string[] =>
    this.builds.files.inventory(top).ant.filter(this.isAntFile),
  );
  private readonly usesAmong = memo((all: AntBuild[]) =>
    recent(Infinity, (property: string, definedIn: string) => this.usesOf(property, definedIn, all)),
  );

  constructor(private readonly builds: Builds) {}

  /** @param folders those from the source root up to the top of the project */
  of(source: Source, tops: string[], folders: string[]): Place[] {
    const { files } = this.builds;
    // Most sources have no Ant file above them that the project's list lacks, and so share their builds.
    const listed = tops.flatMap(this.antFilesBelow);
    const above = folders.flatMap(this.filesIn).filter((file) => this.isAntFile(file) && !listed.includes(file));
    const all = this.buildsAmong([...listed, ...above].join('\0'));
    for (const file of folders.flatMap(this.filesIn))
      if (path.basename(file).startsWith('build')) files.reportFault(file);
    const places = all.flatMap((build) => {
      const isNear = isInside(build.folder, source.file);
      if (isNear) for (const file of build.files) files.reportFault(file);
      const obstacle = (setting: Setting) => () =>
        otherUseOf(propertyOf(setting), (name) => this.usesAmong(all)(name, setting.file), files.run);
      return [
        ...this.statementsOf(build).flatMap((statement) => {
          const { task, levels } = statement;
          const { reads, doubt } = readingOf(statement, source.file, build);
          return reads ? levels.flatMap((each) => placeIn(task, each, doubt, obstacle(each))) : [];
        }),
        ...(isNear ? [...androidPlaces(build, obstacle), ...signaturePlaces(build)] : []),
      ];
    });
    // A build that is started alone lacks the properties that its caller gives it.
    const resolved = new Set(places.flatMap(({ setting: { via = [] } }) => via.map(({ at }) => placeKeyOf(at))));
    return places.filter(({ setting, level }) => level !== 'unknown' || !resolved.has(placeKeyOf(setting)));
  }

  /** In each build that reads the file where the property is defined. */
  private usesOf(property: string, definedIn: string, all: AntBuild[]): Use[] {
    const readers = all.filter(({ files }) => files.has(definedIn));
    return [...new Set([...readers, ...readers.flatMap(({ file }) => this.startedBy(file))])].flatMap((build) => {
      const forLevels = new Set(
        this.statementsOf(build).flatMap(({ levels }) =>
          levels.flatMap(({ via = [] }) => via.map(({ at }) => placeKeyOf(at))),
        ),
      );
      const inTasks = build.tasks
        .filter((task) => !onlyMentions(task))
        .flatMap(({ name, attributes }) =>
          Object.values(attributes).flatMap((at): Use | [] => {
            if (!at) return [];
            return /^(?:property|param)$/.test(name) && attributes.name
              ? { at, defines: attributes.name.value }
              : forLevels.has(placeKeyOf(at))
                ? []
                : { at };
          }),
        );
      const inFiles = [...build.propertyFiles].flatMap((file) =>
        this.builds.files.properties(file).map(([defines, at]) => ({ at, defines })),
      );
      const ivy = path.join(build.folder, 'ivy.xml');
      const inIvy = { at: { value: this.builds.files.peek(ivy) ?? '', file: ivy, line: 1 } };
      return [...inTasks, ...inFiles, inIvy].filter(({ at }) => at.value.includes(`\${${property}}`));
    });
  }
}

/** A message, or a header of a manifest that tells the level. */
function onlyMentions({ name, attributes }: Task): boolean {
  if (name === 'attribute') return speaksOfJava(attributes.name?.value ?? '');
  return /^(?:echo|fail|description)$/.test(name) && !attributes.file;
}
