/**
 * Reads the declarations of a file straight from its tokens and steps over bodies and initializers.
 * Those are most of a file and few are ever needed, so java-parser gets them one at a time, on demand.
 */
import type {
  Block,
  ClassDeclaration,
  CompilationUnit,
  Deferred,
  EnumConstant,
  Expression,
  Import,
  Member,
  Method,
  Modifiers,
  TypeNode,
  Variable,
} from '../tree/nodes';
import { link } from '../tree/walk';
import { LazyClassBody } from './class-body';
import type { Tokens } from './tokens';
import { copyOfType, TypeReader } from './type-reader';

/** Parses the tokens from `first` to `last`. */
export type BodyParser = (
  tokens: Tokens,
  first: number,
  last: number,
  as: 'block' | 'initializer',
) => Block | Expression;

type ClassHeader = Omit<ClassDeclaration, 'members'>;

const noModifiers = (): Modifiers => ({ keywords: [], annotations: [] });

export class OutlineReader extends TypeReader {
  constructor(
    tokens: Tokens,
    at: number,
    private readonly parseBody: BodyParser,
  ) {
    super(tokens, at);
  }

  unit(): CompilationUnit {
    const whole = { start: 0, end: this.tokens.code.text.length };
    const packageName = this.packageName();
    const imports: Import[] = [];
    while (this.peek() === 'import' || this.peek() === ';') if (!this.accept(';')) imports.push(this.import());
    const first = this.at;
    const members = this.startsModule() ? [] : this.members(this.tokens.count);
    const classes = members.filter((member) => member.kind === 'class');
    // JLS 7.3: top-level methods and fields make an implicit class.
    const implicit =
      classes.length < members.length &&
      this.withMembers({ ...this.emptyClass(), ...whole }, first, this.tokens.count, []);
    return link({
      kind: 'unit',
      start: 0,
      end: whole.end,
      packageName,
      imports,
      classes: implicit ? [implicit] : classes,
    });
  }

  anonymousClass(): ClassDeclaration {
    return this.classBody(this.emptyClass());
  }

  /** A class, interface, enum or record, modifiers and all. */
  localClass(): ClassDeclaration {
    return this.classDeclaration(this.at, this.modifiers());
  }

  private packageName(): string {
    this.annotations();
    if (!this.accept('package')) {
      this.at = 0;
      return '';
    }
    const name = this.qualifiedName().join('.');
    this.expect(';');
    return name;
  }

  private import(): Import {
    const first = this.at++;
    const isStatic = this.accept('static');
    const isModule = this.tokens.isName(this.at + 1) && this.accept('module');
    const names = this.qualifiedName();
    const form = isModule ? 'module' : this.accept('.') && this.accept('*') ? 'on-demand' : 'single';
    this.expect(';');
    return { start: this.tokens.start(first), end: this.tokens.end(this.at - 1), names, form, isStatic };
  }

  private startsModule(): boolean {
    const ahead = new TypeReader(this.tokens, this.at);
    ahead.annotations();
    ahead.accept('open');
    return ahead.accept('module') && this.tokens.isName(ahead.at) && ['.', '{'].includes(ahead.peek(1));
  }

  private emptyClass(): ClassHeader {
    return {
      kind: 'class',
      start: this.tokens.start(this.at),
      end: this.tokens.end(this.at),
      form: 'class',
      name: '',
      modifiers: noModifiers(),
      typeParameters: [],
      interfaces: [],
      components: [],
    };
  }

  private startsClass(): boolean {
    return ['class', 'interface', '@'].includes(this.peek()) || this.tokens.startsEnumOrRecord(this.at);
  }

  private classDeclaration(first: number, modifiers: Modifiers): ClassDeclaration {
    const declaration = this.emptyClass();
    declaration.start = this.tokens.start(first);
    declaration.modifiers = modifiers;
    const types = (): TypeNode[] => this.separated(',', () => this.type());
    this.accept('@');
    declaration.form = this.tokens.text(this.at++) as ClassDeclaration['form'];
    declaration.name = this.name();
    declaration.typeParameters = this.typeParameters();
    if (declaration.form === 'record') declaration.components = this.parameters();
    if (declaration.form === 'class' && this.accept('extends')) declaration.superclass = this.type();
    if (this.accept(declaration.form === 'interface' ? 'extends' : 'implements')) declaration.interfaces = types();
    if (this.accept('permits')) types();
    return this.classBody(declaration);
  }

  private classBody(header: ClassHeader): ClassDeclaration {
    this.tokens.checkDepth(this.at);
    this.expect('{');
    const close = this.tokens.partner(this.at - 1);
    const constants = header.form === 'enum' ? this.enumConstants() : [];
    const declaration = this.withMembers(header, this.at, close, constants);
    declaration.end = this.tokens.end(close);
    this.at = close + 1;
    return declaration;
  }

  private withMembers(header: ClassHeader, from: number, to: number, constants: Member[]): ClassDeclaration {
    const { tokens, parseBody } = this;
    const declaration = header as ClassDeclaration;
    const read = (first: number, next: number): Member[] =>
      new OutlineReader(tokens, first, parseBody).members(next, declaration);
    declaration.members = new LazyClassBody(tokens, from, to, constants, declaration, read);
    return declaration;
  }

  private enumConstants(): EnumConstant[] {
    const constants: EnumConstant[] = [];
    this.accept(',');
    while (this.peek() !== ';' && this.peek() !== '}') {
      const first = this.at;
      const modifiers = { keywords: ['public', 'static', 'final'], annotations: this.annotations() };
      const name = this.name();
      // `NAME(arguments)` reads as a call, which is close enough to find the code in the arguments.
      const initializer =
        this.peek() === '(' ? this.deferred(this.at - 1, this.tokens.partner(this.at), 'initializer') : undefined;
      const variable: Variable = {
        kind: 'variable',
        start: this.tokens.start(first),
        end: this.tokens.end(this.at - 1),
        name,
        modifiers,
        initializer,
      };
      const body = this.peek() === '{' ? this.anonymousClass() : undefined;
      constants.push({
        kind: 'enum-constant',
        start: this.tokens.start(first),
        end: this.tokens.end(this.at - 1),
        variable,
        body,
      });
      if (!this.accept(',') && this.peek() !== ';' && this.peek() !== '}')
        throw this.tokens.unexpected(this.at, "',' or ';'");
    }
    return constants;
  }

  private members(close: number, owner?: ClassDeclaration): Member[] {
    const members: Member[] = [];
    while (this.at < close) if (!this.accept(';')) for (const member of this.member(owner)) members.push(member);
    return members;
  }

  private member(owner?: ClassDeclaration): Member[] {
    const first = this.at;
    const modifiers = this.modifiers();
    if (this.startsClass()) return [this.classDeclaration(first, modifiers)];
    if (owner && this.peek() === '{') {
      const body = this.block();
      return [
        {
          kind: 'initializer',
          start: this.tokens.start(first),
          end: this.tokens.end(this.at - 1),
          isStatic: modifiers.keywords.length > 0,
          body,
        },
      ];
    }
    const typeParameters = this.typeParameters();
    // JLS 8.4: those that follow the type parameters annotate the method too.
    modifiers.annotations.push(...this.annotations());
    const head = { kind: 'method' as const, start: this.tokens.start(first), modifiers, typeParameters };
    if (this.peek() === owner?.name && (this.peek(1) === '(' || this.peek(1) === '{')) {
      this.at++;
      return [this.method({ ...head, name: '<init>', isCompact: this.peek() === '{' && owner.form === 'record' })];
    }
    const type = this.type();
    if (this.peek(1) === '(') return [this.method({ ...head, name: this.name(), result: type })];
    const fields = this.separated(',', () => this.field(first, modifiers, type));
    this.expect(';');
    return fields;
  }

  private method(head: Omit<Method, 'end' | 'parameters' | 'thrown'>): Method {
    const parameters = head.isCompact ? [] : this.parameters();
    if (head.result) this.dimensions(head.result);
    const thrown = this.accept('throws') ? this.separated(',', () => this.type()) : [];
    if (this.accept('default')) this.skipUntil(() => false);
    const body = this.peek() === '{' ? this.block() : undefined;
    if (!body) this.expect(';');
    return Object.assign(head, { end: this.tokens.end(this.at - 1), parameters, thrown, body });
  }

  private parameters(): Variable[] {
    this.expect('(');
    if (this.accept(')')) return [];
    const parameters = this.separated(',', () => this.parameter()).flat();
    this.expect(')');
    return parameters;
  }

  /** None for a receiver parameter (JLS 8.4), which callers do not pass. */
  private parameter(): Variable[] {
    const first = this.at;
    const modifiers = this.modifiers();
    const type = this.type();
    this.annotations();
    const isVarargs = this.accept('...');
    if (isVarargs) type.dimensions++;
    if (this.peek(1) === '.') this.at += 2;
    if (this.accept('this')) return [];
    const name = this.name();
    this.dimensions(type);
    return [
      {
        kind: 'variable',
        start: this.tokens.start(first),
        end: this.tokens.end(this.at - 1),
        name,
        modifiers,
        type,
        isVarargs,
      },
    ];
  }

  private field(first: number, modifiers: Modifiers, shared: TypeNode): Variable {
    const name = this.name();
    const type = this.dimensions(copyOfType(shared));
    let initializer: Deferred | undefined;
    if (this.accept('=')) {
      const from = this.at;
      this.skipUntil(() => this.startsDeclarator());
      if (this.at === from) throw this.tokens.unexpected(from, 'a value');
      initializer = this.deferred(from, this.at - 1, 'initializer');
    }
    return {
      kind: 'variable',
      start: this.tokens.start(first),
      end: this.tokens.end(this.at - 1),
      name,
      modifiers,
      type,
      initializer,
    };
  }

  /** Tells the comma of `int a = 1, b;` from that of `new Map<A, B>()`. */
  private startsDeclarator(): boolean {
    const ahead = new TypeReader(this.tokens, this.at);
    while (ahead.peek() === ',' && this.tokens.isName(ahead.at + 1)) {
      ahead.at += 2;
      for (ahead.annotations(); ahead.peek() === '['; ahead.annotations()) ahead.at = this.tokens.after(ahead.at);
    }
    return ahead.at > this.at && ['=', ';'].includes(ahead.peek());
  }

  /** Moves over an expression, up to a `;` or where `isDone`. */
  private skipUntil(isDone: () => boolean): void {
    for (let text = this.peek(); text !== ';' && !(text === ',' && isDone()); text = this.peek()) {
      if (text === '}' || text === '') throw this.tokens.unexpected(this.at, "';'");
      this.at = this.tokens.after(this.at);
    }
  }

  private block(): Deferred {
    return this.deferred(this.at, this.tokens.partner(this.at), 'block');
  }

  private deferred(first: number, last: number, as: 'block' | 'initializer'): Deferred {
    const { tokens, parseBody } = this;
    let parsed: Block | Expression | undefined;
    const node: Deferred = {
      kind: 'deferred',
      start: tokens.start(first),
      end: tokens.end(last),
      parse: () => (parsed ??= link(parseBody(tokens, first, last, as), node)),
    };
    this.at = last + 1;
    return node;
  }
}
