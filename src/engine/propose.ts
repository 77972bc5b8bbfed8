/** Runs each transform's check and fix on one version of a text. Nothing is applied here. */
import { obstacleAmong } from '../../transforms/reasons';
import type { Context, Finding, Transform } from '../../transforms/transform';
import type { JavaFile } from '../java/reading/java-file';
import { extentOf, type Extent } from '../java/tree/extents';
import type { Node } from '../java/tree/nodes';
import { objection, type Objection } from '../proofs/objections';
import { suppressionOf } from '../rewrite/comments/suppression';
import { Draft, type Written } from '../rewrite/draft';
import { Fix } from '../rewrite/fix';
import { HeaderPrinter } from '../rewrite/layout/header-printer';
import { fitted } from '../rewrite/layout/fitting';
import type { Job } from './job';
import { subjectsOf, type Sites } from './screen';

export interface Proposal extends Written {
  /** The text that it was worked out in. */
  file: JavaFile;
  transform: Transform;
  subject: Node;
  finding: Finding<string>;
  extent: Extent;
}

export interface Proposals {
  proposals: Proposal[];
  skips: (Objection<string> & { transform: Transform; subject: Node })[];
  warnings: Objection<string>[];
}

export async function propose(file: JavaFile, sites: Sites, job: Job): Promise<Proposals> {
  const { allowed, differentComments } = job;
  const { packageName } = file.unit;
  const symbols = job.symbolsOf(packageName);
  const printer = new HeaderPrinter(file, job.printSettings);
  const all: Proposals = { proposals: [], skips: [], warnings: [] };

  async function examine(subject: Node, transform: Transform): Promise<void> {
    await job.pause?.();
    const drafted = (steps: (fix: Fix) => void): Draft => {
      const draft = new Draft(file, subject, printer);
      steps(new Fix(draft, symbols));
      return draft;
    };
    const context: Context = {
      file,
      symbols,
      allowed,
      differentComments,
      release: () => job.releaseOf(packageName),
      platforms: () => job.platformsOf(packageName),
      needsDefault: () => job.printSettings().needsDefault ?? false,
      strandedMarkers: (steps) => drafted(steps).strandedMarkers(),
    };
    const report = (skips: Objection<string>[]): void => {
      all.skips.push(...skips.map((skip) => ({ ...skip, transform, subject })));
    };

    const { found, skips = [], warnings = [] } = transform.check(subject, context);
    all.warnings.push(...warnings);
    const concerned = found || skips.length > 0 ? [subject, ...(found?.finding.alsoChanges ?? [])] : [];
    const mark = concerned.map((node) => suppressionOf(node, transform.aliases, file)).find(Boolean);
    if (mark)
      return report([
        objection(
          'suppressed',
          subject,
          `the code is marked with \`${file.textOf(mark).replace(/\s+/g, ' ').slice(0, 80)}\``,
        ),
      ]);
    report(skips);
    if (!found) return;

    const { plan, finding } = found;
    const { objections = [], range = subject } = finding;
    const obstacleWith = (more: Objection<string>[]): Objection<string> | undefined =>
      obstacleAmong([...objections, ...more], transform.reasons, allowed);
    // A plan that a firm objection stops may be one that no fix can be built for.
    const firm = obstacleAmong(objections, transform.reasons, Object.keys(transform.reasons));
    if (firm) return report([firm]);
    const draft = drafted((fix) => transform.fix(plan, fix, context));
    const obstacle = obstacleWith(draft.strandedMarkers());
    if (obstacle) return report([obstacle]);

    const written = await draft.write();
    const { edits, misfit } = fitted(draft, written.edits, subject);
    if (misfit) return report([misfit]);
    const extent = extentOf(subject, [range, ...edits]);
    all.proposals.push({ ...written, edits, file, transform, subject, finding, extent });
  }

  for (const [transform, own] of sites)
    for (const subject of subjectsOf(transform, job.screen ? own : undefined, file, symbols))
      await examine(subject, transform);
  return all;
}
