/** How a value that one module gets from its POMs is changed without harm to anything else. */
import path from 'node:path';
import { isInside } from '../../../source/paths';
import type { MavenFamily } from '../../maven/family';
import type { Plugins } from '../../maven/plugins';
import { isFromRepository } from '../../maven/pom';
import type { Setting } from '../../setting';
import { otherUseOf, propertyOf, type Use } from '../other-uses';
import { literalRepair, placeAt, type Place, type Raise, type Repair } from '../place';
import { LEVEL_NAME, levelOf, respelled, speaksOfJava, spelled } from '../spelling';

/** Whether a reference to a property stands for a level too, or only mentions it. */
function isHarmless(where: string, value: string, reference: string): boolean {
  const [name] = where.split(/[/@]/).slice(-1);
  if (/(?:^|\/)(?:manifestEntries|instructions)\//.test(where)) return speaksOfJava(name);
  if (/(?:^|\/)(?:(?:links|signature)\/|(?:description|name|echo|@?message)$)/.test(where)) return true;
  // Kotlin would not take the 1.7 that Java gets.
  const isLevel = LEVEL_NAME.test(name) || /compilerArg|(?:requireJavaVersion|jdk|jdkToolchain)\/version$/i.test(where);
  return (
    isLevel &&
    name !== 'jvmTarget' &&
    /^(?:[[(]|JavaSE-|.*-(?:source|target|release)[ =]|)$/s.test(value.split(reference)[0])
  );
}

export class MavenRepairs {
  /** The project's own POMs among the module's, nearest first. */
  private readonly own: string[];

  /** @param tops the folders of the project */
  constructor(
    private readonly plugins: Plugins,
    private readonly family: MavenFamily,
    private readonly tops: string[],
  ) {
    const files = plugins.pom.layers.map(({ file }) => file);
    this.own = files.filter(
      (file, i) => i === 0 || (!isFromRepository(file) && tops.some((top) => isInside(top, file))),
    );
  }

  topPom(): Setting {
    return { value: '', file: this.own[this.own.length - 1], line: 1 };
  }

  /** The setting, or the top POM in place of one from a repository. */
  inOwnPom(setting: Setting): Setting {
    return isFromRepository(setting.file) ? { ...this.topPom(), value: setting.value } : setting;
  }

  placeAt(setting: Setting, tool: string, role: Place['role']): Place {
    const place = placeAt(setting, tool, role, () => this.obstacleTo(setting));
    if (!isFromRepository(setting.file)) return place;
    const property = propertyOf(setting);
    const what = property
      ? `the property ${property}`
      : `${role === 'compiler' ? 'source and target' : 'the level'} of ${tool}`;
    return {
      ...place,
      finding: `the parent ${path.basename(setting.file, '.pom')} has ${setting.value}`,
      repair: (release) => {
        const value = respelled(setting.value, release);
        return this.changed(setting, value, `set ${what} here to ${value ?? spelled(release)} or later`);
      },
    };
  }

  /** A parent from a repository is not the user's to edit, so its property is overridden in the top POM. */
  changed(setting: Setting, value: string | undefined, advice: string): Repair {
    const obstacle = this.obstacleTo(setting);
    if (!isFromRepository(setting.file)) return literalRepair(setting, value, advice, obstacle);
    const name = propertyOf(setting);
    // An override holds under every profile of the parent, and so would lower one that has more.
    const wouldLower = (each: Setting): boolean => Number(levelOf(each.value)) > Number(levelOf(value ?? ''));
    const isSafe = name && value && !obstacle && !this.plugins.property(name).values.some(wouldLower);
    const at = this.topPom();
    return { raises: isSafe ? [{ kind: 'pom-property', file: at.file, name, value }] : [], obstacle, advice, at };
  }

  /** Properties in place of the plugin's default: in the top POM, unless they would lower another module from there. */
  added(names: string[], value: string, isLowered: (plugins: Plugins) => boolean): Raise[] {
    const top = this.topPom().file;
    const file = this.family.heirsOf(top, this.tops, '<parent').some(isLowered) ? this.own[0] : top;
    return names.map((name) => ({ kind: 'pom-property', file, name, value }));
  }

  obstacleTo(setting: Setting): string | undefined {
    const { files } = this.family.builds;
    const layers = this.plugins.pom.layers.map(({ file }) => file);
    const holder = this.own.includes(setting.file) ? setting.file : this.topPom().file;
    return otherUseOf(
      propertyOf(setting),
      (property) => {
        const written = `\${${property}}`;
        const usesIn = (file: string): Use[] =>
          files.pomPlugins(file).references.flatMap(({ path: where, setting: at }): Use | [] => {
            const [name] = where.split(/[/@]/).slice(-1);
            if (!at.value.includes(written)) return [];
            if (/^(?:profiles\/profile\/)?properties\/[^/]+$/.test(where)) return { at, defines: name };
            return isHarmless(where, at.value, written) ? [] : { at };
          });
        const heirs = this.family.heirsOf(holder, this.tops, written).map(({ pom }) => pom.layers[0].file);
        return [...layers, ...heirs].flatMap(usesIn);
      },
      files.run,
    );
  }
}
