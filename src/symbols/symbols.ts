import type { ClassDeclaration } from '../java/tree/nodes';
import { Notes } from '../java/tree/notes';
import type { ClassInfo } from '../types/types';
import { Attribution } from './attribution';
import { ClassFinder } from './class-finder';
import { Names } from './names';
import { sourceClass } from './source-class';

/** What the names and expressions in the files of one source root mean. */
export class Symbols extends ClassFinder {
  readonly names: Names = new Names(this);
  readonly attribution: Attribution = new Attribution(this);
  private readonly sourceClasses = new Notes<ClassDeclaration, ClassInfo>();

  classOf(declaration: ClassDeclaration): ClassInfo {
    let info = this.sourceClasses.get(declaration);
    if (!info) this.sourceClasses.set(declaration, (info = sourceClass(declaration, this)));
    return info;
  }
}
