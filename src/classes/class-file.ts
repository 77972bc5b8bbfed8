/** Reads the declarations in a class file (JVMS 4). */
import { Flag } from '../types/types';

/** Name, access flags and generic signature (JVMS 4.7.9.1). A method's ends with what it throws. */
export type MemberRecord = [name: string, flags: number, signature: string];

/** What we keep of a class file. The shipped indexes hold these as JSON. */
export interface ClassRecord {
  /** As in the class file: `java/util/Map$Entry`. */
  name: string;
  flags: number;
  signature: string;
  fields: MemberRecord[];
  methods: MemberRecord[];
  /** In an index: only some versions have the class. */
  isOptional?: true;
  /** In an index: the positions of the direct supertypes that only some versions have. */
  optional?: number[];
  /** In the index of the JDK: the release in which it became closeable. The signature leaves that out. */
  closeableFrom?: number;
}

export class DamagedClassFile extends Error {}

/** The sizes of constants by tag (JVMS 4.4), except strings, which state their own. */
const CONSTANT_SIZES: Record<number, number | undefined> = {
  3: 4,
  4: 4,
  5: 8,
  6: 8,
  7: 2,
  8: 2,
  9: 4,
  10: 4,
  11: 4,
  12: 4,
  15: 3,
  16: 2,
  17: 4,
  18: 4,
  19: 2,
  20: 2,
};
const UTF8 = 1;
const CLASS = 7;
const DEEPEST_ANNOTATION = 100;

class Reader {
  private at = 0;
  private readonly constants: number[] = [];

  constructor(private readonly bytes: Buffer) {}

  classRecord(): ClassRecord {
    if (this.bytes.readUInt32BE(this.skip(8)) !== 0xcafebabe) throw new DamagedClassFile('not a class file');
    this.constantPool();
    let flags = this.u2();
    const name = this.className(this.u2());
    const superclass = this.u2();
    const supertypes = [...(superclass ? [superclass] : []), ...this.list(() => this.u2())];
    let signature = supertypes.map((index) => `L${this.className(index)};`).join('');
    const fields = this.list(() => this.member());
    const methods = this.list(() => this.member());
    let outer: string | undefined;
    this.attributes((attribute) => {
      if (attribute === 'Signature') signature = this.text(this.u2());
      if (attribute !== 'InnerClasses') return;
      for (const [inner, enclosing, , innerFlags] of this.list(() => [this.u2(), this.u2(), this.u2(), this.u2()])) {
        if (this.className(inner) !== name) continue;
        flags = innerFlags;
        if (enclosing && !(flags & Flag.static)) outer = this.className(enclosing);
      }
    });
    const declared = (members: ReturnType<Reader['member']>[], unwanted: number): MemberRecord[] =>
      members
        .filter((member) => !(member.flags & unwanted) && member.name !== '<clinit>')
        .map((member) => {
          // The descriptor of an inner class's constructor starts with the outer instance, which callers do not write.
          const hidden = outer && member.name === '<init>' && !member.isGeneric ? `(L${outer};` : '(';
          return [member.name, member.flags, member.signature.replace(hidden, '(')];
        });
    // A private field hides an inherited one (JLS 8.3). A private method cannot.
    return {
      name,
      flags,
      signature,
      fields: declared(fields, Flag.synthetic),
      methods: declared(methods, Flag.synthetic | Flag.private),
    };
  }

  private constantPool(): void {
    const count = this.u2();
    for (let index = 1; index < count; index++) {
      const tag = this.bytes.readUInt8((this.constants[index] = this.skip(1)));
      const size = tag === UTF8 ? this.u2() : CONSTANT_SIZES[tag];
      if (size === undefined) throw new DamagedClassFile(`unknown constant tag ${tag}`);
      this.skip(size);
      if (tag === 5 || tag === 6) index++;
    }
  }

  private member(): { name: string; flags: number; signature: string; isGeneric: boolean } {
    const member = { flags: this.u2(), name: this.text(this.u2()), signature: this.text(this.u2()), isGeneric: false };
    let thrown: string[] = [];
    this.attributes((attribute) => {
      if (attribute === 'Signature') Object.assign(member, { signature: this.text(this.u2()), isGeneric: true });
      if (attribute === 'Exceptions') thrown = this.list(() => `^L${this.className(this.u2())};`);
      if (attribute === 'RuntimeVisibleAnnotations' && member.flags & Flag.varargs)
        if (this.list(() => this.annotation()).includes('Ljava/lang/SafeVarargs;')) member.flags |= Flag.safeVarargs;
      // Compilers before Java 5 mark synthetic members with an attribute, not a flag.
      if (attribute === 'Synthetic') member.flags |= Flag.synthetic;
    });
    if (!member.signature.includes('^')) member.signature += thrown.join('');
    return member;
  }

  /** Returns its type and passes over its values (JVMS 4.7.16). */
  private annotation(depth = 0): string {
    const type = this.text(this.u2());
    for (let left = this.u2(); left > 0; left--) {
      this.u2();
      this.elementValue(depth);
    }
    return type;
  }

  private elementValue(depth: number): void {
    if (depth > DEEPEST_ANNOTATION) throw new DamagedClassFile('annotations are nested too deeply');
    const tag = String.fromCharCode(this.bytes[this.skip(1)]);
    if (tag === '@') this.annotation(depth + 1);
    else if (tag === '[') this.list(() => this.elementValue(depth + 1));
    else this.skip(tag === 'e' ? 4 : 2);
  }

  private attributes(read: (name: string) => void): void {
    this.list(() => {
      const name = this.text(this.u2());
      const length = this.bytes.readUInt32BE(this.skip(4));
      const end = this.at + length;
      read(name);
      if (this.at > end) throw new DamagedClassFile(`the ${name} attribute is longer than it says`);
      this.skip(end - this.at);
    });
  }

  private list<T>(read: () => T): T[] {
    return Array.from({ length: this.u2() }, read);
  }

  private constant(index: number, tag: number): number {
    const at = this.constants[index];
    if (this.bytes[at] !== tag) throw new DamagedClassFile(`constant ${index} is missing or of the wrong kind`);
    return at + 1;
  }

  private text(index: number): string {
    const at = this.constant(index, UTF8);
    return this.bytes.toString('utf8', at + 2, at + 2 + this.bytes.readUInt16BE(at));
  }

  private className(index: number): string {
    return this.text(this.bytes.readUInt16BE(this.constant(index, CLASS)));
  }

  private u2(): number {
    return this.bytes.readUInt16BE(this.skip(2));
  }

  /** Returns where the skipped bytes start. */
  private skip(count: number): number {
    if (this.at + count > this.bytes.length) throw new DamagedClassFile('the class file is cut short');
    this.at += count;
    return this.at - count;
  }
}

/** Throws `DamagedClassFile`, and nothing else, for bytes that are not one. */
export const readClassFile = (bytes: Buffer): ClassRecord => new Reader(bytes).classRecord();
