import type { ClassDeclaration, Try } from '../java/tree/nodes';
import { Notes } from '../java/tree/notes';
import type { ClassInfo, Type } from '../types/types';
import { Attribution } from './attribution';
import { ClassFinder, type SearchPath } from './class-finder';
import { Names, type Completion } from './names';
import { sourceClass } from './source-class';

/** What the names and expressions in the files of one source root mean. */
export class Symbols extends ClassFinder {
  readonly names: Names;
  readonly attribution: Attribution;
  /** For `thrown.ts`, where a statement and each rethrow in its clauses ask the same. */
  readonly thrownAtClauses = new Notes<Try, Type[]>();
  private readonly sourceClasses = new Notes<ClassDeclaration, ClassInfo>();

  constructor(
    path: SearchPath,
    readonly canCompleteNormally: Completion,
  ) {
    super(path);
    this.names = new Names(this, canCompleteNormally);
    this.attribution = new Attribution(this);
  }

  classOf(declaration: ClassDeclaration): ClassInfo {
    let info = this.sourceClasses.get(declaration);
    if (!info) this.sourceClasses.set(declaration, (info = sourceClass(declaration, this)));
    return info;
  }
}
