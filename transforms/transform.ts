/** The kit: what a transform states, what it is given and what it gives back. It does no I/O. */
import type { JavaFile } from '../src/java/reading/java-file';
import type { RawCode } from '../src/java/reading/screen';
import type { Node } from '../src/java/tree/nodes';
import type { Objection } from '../src/proofs/objections';
import type { Fix } from '../src/rewrite';
import type { Range } from '../src/source/edits';
import type { Symbols } from '../src/symbols/symbols';
import type { Platform } from './platform';
import { sharedReasons, type Reasons, type SharedReason } from './reasons';

export interface TransformOptions {
  /** The skip reasons that are overruled. */
  allowed: string[];
  differentComments: 'merge' | 'skip';
}

export interface Context extends TransformOptions {
  file: JavaFile;
  symbols: Symbols;
  /** The source level that the result may use: 7 unless more is known. */
  release(): number;
  /** Each that the result must run on. None where the build sets no limit. */
  platforms(): Platform[];
  /** Whether the project's checks demand a `default` in each switch. */
  needsDefault(): boolean;
  /**
   * Whether some steps would part a comment for a tool from its code. The engine asks this of every fix, so only a
   * check that has another way to fall back on needs to.
   */
  strandedMarkers(steps: (fix: Fix) => void): Objection<'tool-comment'>[];
}

/** A token in a node that may hold work. */
export interface Site {
  at: number;
  /** Whether to ask `isWorthParsing` first. */
  isTentative?: boolean;
}

/** Rules out code before it is parsed, the cheapest test first. It may pass too much, but nothing that `check` acts on. */
export interface Filter {
  /** The nodes of interest each hold one of these tokens. */
  keywords: string[];
  /** What the bytes of a file with work hold, if more can be said than one of the keywords. */
  needs?: { word: string; count: number };
  /** Finds sites in the raw text, if it can do better than each place of a keyword. */
  sites?(code: RawCode): Site[];
  /** A closer look at a tentative site, with tokens and declarations. */
  isWorthParsing?(offset: number, file: JavaFile, symbols: Symbols): boolean;
}

/** What the report says of a change. */
export interface Description {
  message: string;
  /** Things that the user should look at, though behaviour is unchanged. */
  notes?: string[];
  /** For the totals. */
  clausesRemoved?: number;
}

export interface Finding<Reason extends string> extends Description {
  /** What the report points at, if not the node. */
  range?: Range;
  /** Other code that must not change in the same pass. */
  reliesOn?: Range[];
  /** Statements around the node that it rewrites too. A suppression on one of them stops it. */
  alsoChanges?: Node[];
  /** They make a skip of it, unless all are overruled. */
  objections?: Objection<Reason>[];
}

export interface Verdict<Reason extends string, Plan> {
  found?: { plan: Plan; finding: Finding<Reason> };
  skips?: Objection<Reason>[];
  warnings?: Objection<Reason>[];
}

export const nothing: Verdict<never, never> = {};

export const skip = <Reason extends string>(obstacle: Objection<Reason>): Verdict<Reason, never> => ({
  skips: [obstacle],
});

/** @param plan what `fix` gets */
export const found = <Plan, Reason extends string = never>(
  plan: Plan,
  finding: Finding<Reason>,
): Verdict<Reason, Plan> => ({ found: { plan, finding } });

type NodeOf<Kind, Each = Node> = Each extends { kind: infer Own } ? (Kind extends Own ? Each : never) : never;

/** @template Reason the ids of its own skip reasons. It may give the shared ones too, and no others. */
export interface Definition<Kind extends Node['kind'], Reason extends string, Plan> {
  name: string;
  summary: string;
  /** A few sentences, for a reader who meets the rule in a report. */
  description: string;
  /** What other tools call this rule in `//noinspection` and `@SuppressWarnings`. */
  aliases?: string[];
  /** Set where a project has thousands of these changes, all alike. Reports for people give them by file, with a count. */
  isBulk?: boolean;
  reasons?: Reasons<Reason>;
  /** For each site, `check` gets the innermost node of these kinds around it. */
  kinds: Kind[];
  /** The node to check in place of that one, if it can be part of a larger whole. */
  wholeOf?(node: NodeOf<Kind>): NodeOf<Kind>;
  filter: Filter;
  check(node: NodeOf<Kind>, context: Context): Verdict<NoInfer<Reason> | SharedReason, Plan>;
  fix(plan: Plan, fix: Fix, context: Context): void;
}

/** A transform as the engine sees it. */
export interface Transform extends Definition<Node['kind'], string, unknown> {
  aliases: string[];
  reasons: Reasons;
}

export const defineTransform = <Kind extends Node['kind'], Plan, Reason extends string = never>(
  definition: Definition<Kind, Reason, Plan>,
): Transform => ({ aliases: [], ...definition, reasons: { ...sharedReasons, ...definition.reasons } });
