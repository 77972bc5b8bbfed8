import { limits } from '../../source/limits';
import { SourceError } from '../../source/source-error';
import type { Annotation, Modifiers, TypeNode, TypeParameter } from '../tree/nodes';
import { PRIMITIVES } from './scanner';
import type { Tokens } from './tokens';

const MODIFIERS = new Set(
  'public protected private static abstract final native synchronized transient volatile strictfp default'.split(' '),
);

/** Reads types, annotations and modifiers from a position in the tokens. */
export class TypeReader {
  private depth = 0;

  constructor(
    protected readonly tokens: Tokens,
    public at: number,
  ) {}

  peek(ahead = 0): string {
    return this.tokens.text(this.at + ahead);
  }

  accept(text: string): boolean {
    if (this.peek() !== text) return false;
    this.at++;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.tokens.unexpected(this.at, `'${text}'`);
  }

  name(): string {
    if (!this.tokens.isName(this.at)) throw this.tokens.unexpected(this.at, 'a name');
    return this.tokens.text(this.at++);
  }

  qualifiedName(): string[] {
    const names = [this.name()];
    while (this.peek(1) !== '*' && this.accept('.')) names.push(this.name());
    return names;
  }

  separated<T>(separator: string, read: () => T): T[] {
    const items = [read()];
    while (this.accept(separator)) items.push(read());
    return items;
  }

  annotations(): Annotation[] {
    const annotations: Annotation[] = [];
    while (this.peek() === '@' && this.peek(1) !== 'interface') {
      const first = this.at++;
      const name = this.qualifiedName().pop() as string;
      if (this.peek() === '(') this.at = this.tokens.partner(this.at) + 1;
      const range = this.tokens.range(first, this.at - 1);
      annotations.push({ ...range, name, text: this.tokens.within(range).join(' ') });
    }
    return annotations;
  }

  modifiers(): Modifiers {
    const modifiers: Modifiers = { keywords: [], annotations: [] };
    for (;;) {
      modifiers.annotations.push(...this.annotations());
      const word = this.peek();
      if (MODIFIERS.has(word)) modifiers.keywords.push(word);
      else if (word === 'non' && this.peek(1) === '-' && this.peek(2) === 'sealed') this.at += 2;
      else if (word !== 'sealed' || ['.', '<', '[', '('].includes(this.peek(1))) return modifiers;
      this.at++;
    }
  }

  type(): TypeNode {
    const first = this.at;
    const type: TypeNode = {
      kind: 'type',
      start: this.tokens.start(first),
      end: 0,
      names: [],
      args: [],
      dimensions: 0,
      extras: '',
    };
    this.typeAnnotations(type);
    if (this.accept('?')) {
      const isBounded = this.peek() === 'extends' || this.peek() === 'super';
      type.names = [isBounded ? `? ${this.tokens.text(this.at++)}` : '?'];
      if (isBounded) type.args = [this.type()];
    } else if (PRIMITIVES.has(this.peek())) {
      type.names = [this.tokens.text(this.at++)];
    } else {
      this.classType(type);
    }
    this.dimensions(type);
    type.end = this.tokens.end(this.at - 1);
    return type;
  }

  /** Adds the `[]` that follow, which may stand after a declared name too. */
  dimensions(type: TypeNode): TypeNode {
    for (;;) {
      const { at } = this;
      const { extras } = type;
      this.typeAnnotations(type);
      if (this.peek() !== '[' || this.peek(1) !== ']') {
        this.at = at;
        type.extras = extras;
        return type;
      }
      this.at += 2;
      type.dimensions++;
    }
  }

  typeArguments(): TypeNode[] {
    if (!this.accept('<') || this.accept('>')) return [];
    if (++this.depth > limits.nesting) {
      throw new SourceError(
        'limit',
        `types nest deeper than the limit of ${limits.nesting}`,
        this.tokens.start(this.at),
      );
    }
    const args = this.separated(',', () => this.type());
    this.depth--;
    this.expect('>');
    return args;
  }

  typeParameters(): TypeParameter[] {
    if (!this.accept('<')) return [];
    const parameters = this.separated(',', (): TypeParameter => {
      const first = this.at;
      this.annotations();
      const name = this.name();
      const bounds = this.accept('extends') ? this.separated('&', () => this.type()) : [];
      return { kind: 'type-parameter', ...this.tokens.range(first, this.at - 1), name, bounds };
    });
    this.expect('>');
    return parameters;
  }

  private classType(type: TypeNode): void {
    for (;;) {
      type.names.push(this.name());
      const open = this.at;
      type.args = this.typeArguments();
      if (this.peek() !== '.' || !(this.tokens.isName(this.at + 1) || this.peek(1) === '@')) return;
      if (this.at > open) type.extras += this.tokens.within(this.tokens.range(open, this.at)).join(' ');
      this.at++;
      this.typeAnnotations(type);
    }
  }

  private typeAnnotations(type: TypeNode): void {
    for (const { text } of this.annotations()) type.extras += `${text} @${type.names.length}.${type.dimensions} `;
  }
}

/** A separate tree for the same type, as each variable of `List<A> a, b[]` needs. */
export const copyOfType = (type: TypeNode): TypeNode => ({ ...type, args: type.args.map(copyOfType) });
