/** Reads the generic signatures in class files (JVMS 4.7.9.1). */
import { once } from '../source/collections';
import { limits } from '../source/limits';
import { missingClass, primitive, raw, unknown, type ClassInfo, type Type, type TypeVariable } from '../types/types';
import { DamagedClassFile } from './class-file';

const BASE_TYPES: Record<string, string | undefined> = {
  B: 'byte',
  C: 'char',
  D: 'double',
  F: 'float',
  I: 'int',
  J: 'long',
  S: 'short',
  Z: 'boolean',
  V: 'void',
};

/** A type that is read but not yet looked up: bounds may name the class that is being read. */
type LateType = () => Type;

export class SignatureReader {
  private at = 0;
  private depth = 0;
  private readonly variables: TypeVariable[];

  constructor(
    private readonly signature: string,
    outerVariables: TypeVariable[],
    private readonly findClass: (binaryName: string) => ClassInfo | undefined,
  ) {
    this.variables = [...outerVariables];
  }

  typeParameters(): TypeVariable[] {
    const declared: TypeVariable[] = [];
    if (!this.accept('<')) return declared;
    while (!this.accept('>')) {
      const name = this.identifier();
      const bounds: LateType[] = [];
      while (this.accept(':')) if (this.signature[this.at] !== ':') bounds.push(this.type());
      if (bounds.length === 0) throw this.damaged();
      declared.push({ kind: 'variable', name, bounds: once(() => bounds.map((bound) => bound())) });
    }
    this.variables.unshift(...declared);
    return declared;
  }

  /** The types up to `end`, or to the end of the signature. */
  types(end?: string): LateType[] {
    const types: LateType[] = [];
    while (end ? !this.accept(end) : this.at < this.signature.length) types.push(this.type());
    return types;
  }

  accept(character: string): boolean {
    if (this.signature[this.at] !== character) return false;
    this.at++;
    return true;
  }

  private type(): LateType {
    if (++this.depth > limits.nesting) throw this.damaged();
    const type = this.typeAfter(this.signature[this.at++]);
    this.depth--;
    return type;
  }

  private typeAfter(tag: string): LateType {
    const base = BASE_TYPES[tag];
    if (base) return () => primitive(base);
    if (tag === '*') return () => ({ kind: 'wildcard' });
    if (tag === 'L') return this.classType();
    if (tag === 'T') {
      const name = this.identifier();
      this.accept(';');
      return () => this.variables.find((variable) => variable.name === name) ?? unknown();
    }
    if (!['[', '+', '-', '^'].includes(tag)) throw this.damaged();
    const inner = this.type();
    if (tag === '[') return () => ({ kind: 'array', element: inner() });
    return tag === '^' ? inner : () => ({ kind: 'wildcard', [tag === '+' ? 'upper' : 'lower']: inner() });
  }

  private classType(): LateType {
    const names: string[] = [];
    let args: LateType[];
    do {
      names.push(this.identifier());
      args = this.accept('<') ? this.types('>') : [];
    } while (this.accept('.'));
    if (!this.accept(';')) throw this.damaged();
    const name = names.join('$').replaceAll('/', '.');
    return () => {
      const info = this.findClass(name);
      const named = info ? raw(info) : missingClass(name.replaceAll('$', '.'));
      return args.length > 0 ? { ...named, args: args.map((argument) => argument()) } : named;
    };
  }

  private identifier(): string {
    const pattern = /[^:;<>.]+/y;
    pattern.lastIndex = this.at;
    const name = pattern.exec(this.signature)?.[0];
    if (!name) throw this.damaged();
    this.at += name.length;
    return name;
  }

  private damaged(): DamagedClassFile {
    return new DamagedClassFile('a signature is malformed');
  }
}
