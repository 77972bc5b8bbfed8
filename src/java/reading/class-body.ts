import { lastAtMost } from '../../source/edits';
import type { ClassBody, ClassDeclaration, Member, Node } from '../tree/nodes';
import { link } from '../tree/walk';
import type { Tokens } from './tokens';

const CLASS_WORDS = ['class', 'interface', 'enum', 'record'];

/**
 * The members of a class, read one declaration at a time. A lookup wants a few members of many classes,
 * so at first only the places where declarations start are found.
 */
export class LazyClassBody implements ClassBody {
  private starts?: number[];
  private readonly read: Member[][] = [];
  private nested?: ClassDeclaration[];

  /**
   * @param from the first token of the first member after `constants`
   * @param to the token after the last member
   * @param readMembers reads the declarations between two tokens
   */
  constructor(
    private readonly tokens: Tokens,
    private readonly from: number,
    private readonly to: number,
    private readonly constants: Member[],
    private readonly owner: Node,
    private readonly readMembers: (from: number, to: number) => Member[],
  ) {}

  all(): Member[] {
    return this.where(() => true);
  }

  mentioning(word: string): Member[] {
    return this.where((first, next) => this.mentions(first, next, word));
  }

  classes(): ClassDeclaration[] {
    const isClass = (first: number, next: number): boolean =>
      [next - 1, next - 2].some((last) => this.tokens.symbol(last) === '}') &&
      CLASS_WORDS.some((word) => this.mentions(first, next, word));
    return (this.nested ??= this.where(isClass).filter((member) => member.kind === 'class'));
  }

  around(offset: number): Member[] {
    const slot = lastAtMost(this.boundaries(), this.tokens.indexAt(offset + 1) - 1);
    return slot < 0 ? this.linkedConstants() : slot < this.boundaries().length - 1 ? this.slot(slot) : [];
  }

  private where(isWanted: (first: number, next: number) => boolean): Member[] {
    const starts = this.boundaries();
    const members = [...this.linkedConstants()];
    for (let i = 0; i + 1 < starts.length; i++)
      if (isWanted(starts[i], starts[i + 1])) for (const member of this.slot(i)) members.push(member);
    return members;
  }

  private linkedConstants(): Member[] {
    if (!this.constants[0]?.parent) for (const constant of this.constants) link(constant, this.owner);
    return this.constants;
  }

  private slot(index: number): Member[] {
    const starts = this.boundaries();
    return (this.read[index] ??= this.readMembers(starts[index], starts[index + 1]).map((member) =>
      link(member, this.owner),
    ));
  }

  private mentions(first: number, next: number, word: string): boolean {
    for (let at = first; at < next; at = this.tokens.after(at)) if (this.tokens.is(at, word)) return true;
    return false;
  }

  /** A declaration ends with a `;`, or with a `}` that is not part of a value. */
  private boundaries(): number[] {
    if (this.starts) return this.starts;
    const starts = [this.from];
    let hasValue = false;
    for (let at = this.from; at < this.to;) {
      const symbol = this.tokens.symbol(at);
      at = this.tokens.after(at);
      if (symbol === '=') hasValue = true;
      if (symbol !== ';' && (symbol !== '{' || hasValue || this.tokens.symbol(at) === ';') && at < this.to) continue;
      starts.push(at);
      hasValue = false;
    }
    return (this.starts = starts);
  }
}
