/** The syntax tree that transforms and symbols work on. Nothing in it is particular to a parser. */
import type { Range } from '../../source/edits';

interface Base<Kind extends string> extends Range {
  kind: Kind;
  parent?: Node;
}

export interface Annotation extends Range {
  /** The last part of its name. */
  name: string;
  /** Its tokens, joined by spaces. */
  text: string;
}

export interface Modifiers {
  keywords: string[];
  annotations: Annotation[];
}

export interface TypeNode extends Base<'type'> {
  /** The parts of a qualified name, a primitive's keyword, or `?`, `? extends`, `? super`. */
  names: string[];
  /** Type arguments of the last part, or a wildcard's bound. */
  args: TypeNode[];
  dimensions: number;
  /** What the fields above leave out: type annotations, and type arguments of an outer class. */
  extras: string;
}

export interface TypeParameter extends Base<'type-parameter'> {
  name: string;
  bounds: TypeNode[];
}

/** A field, local, parameter, record component, enum constant or pattern variable. */
export interface Variable extends Base<'variable'> {
  name: string;
  modifiers: Modifiers;
  /** Absent with `var`, in an implicit lambda, on an enum constant and on a catch parameter. */
  type?: TypeNode;
  initializer?: Expression | Deferred;
  isVarargs?: boolean;
}

/** A body or initializer that is parsed when first looked into. */
export interface Deferred extends Base<'deferred'> {
  parse(): Block | Expression;
}

export interface Import extends Range {
  /** Without a final `*`. */
  names: string[];
  form: 'single' | 'on-demand' | 'module';
  isStatic: boolean;
}

export interface CompilationUnit extends Base<'unit'> {
  packageName: string;
  imports: Import[];
  classes: ClassDeclaration[];
  /** For `Notes` alone. */
  notes?: WeakMap<object, Map<Node, unknown>>;
}

export interface ClassDeclaration extends Base<'class'> {
  form: 'class' | 'interface' | 'enum' | 'record';
  /** Empty for an anonymous class, and for the implicit class of a compact source file. */
  name: string;
  modifiers: Modifiers;
  typeParameters: TypeParameter[];
  superclass?: TypeNode;
  interfaces: TypeNode[];
  components: Variable[];
  members: ClassBody;
}

/** Members are read on demand, and one that is not well-formed throws a `SourceError` then. */
export interface ClassBody {
  all(): Member[];
  classes(): ClassDeclaration[];
  /** At least those that are declared with a name. */
  mentioning(word: string): Member[];
  /** At least the one that holds an offset. */
  around(offset: number): Member[];
}

export interface Method extends Base<'method'> {
  /** `<init>` for a constructor. */
  name: string;
  modifiers: Modifiers;
  typeParameters: TypeParameter[];
  result?: TypeNode;
  parameters: Variable[];
  thrown: TypeNode[];
  body?: Deferred;
  /** A record's constructor that takes its parameters from the components. */
  isCompact?: boolean;
}

export type Initializer = Base<'initializer'> & { isStatic: boolean; body: Deferred };
export type EnumConstant = Base<'enum-constant'> & { variable: Variable; body?: ClassDeclaration };
export type Member = ClassDeclaration | Method | Variable | Initializer | EnumConstant;

export type Name = Base<'name'> & { name: string };
export type Select = Base<'select'> & { target: Expression; name: string };
/** `name` is `this` or `super` in an explicit constructor invocation. */
export type Call = Base<'call'> & { target?: Expression; typeArguments: TypeNode[]; name: string; args: Expression[] };
export type New = Base<'new'> & {
  outer?: Expression;
  typeArguments: TypeNode[];
  type: TypeNode;
  isDiamond: boolean;
  args: Expression[];
  body?: ClassDeclaration;
};
export type Binary = Base<'binary'> & { operator: string; left: Expression; right: Expression };
export type Assignment = Base<'assignment'> & { operator: string; target: Expression; value: Expression };
export type InstanceOf = Base<'instanceof'> & { operand: Expression; test: TypeNode | Pattern };
export type Cast = Base<'cast'> & { types: TypeNode[]; operand: Expression };
export type Lambda = Base<'lambda'> & { parameters: Variable[]; body: Expression | Block };
export type RecordPattern = Base<'record-pattern'> & { type: TypeNode; components: Pattern[] };
export type Pattern = Variable | RecordPattern;
/** A statement or an expression, by where it stands. */
export type Switch = Base<'switch'> & { selector: Expression; cases: Case[] };
export type Case = Base<'case'> & {
  labels: (Expression | Pattern)[];
  isDefault: boolean;
  guard?: Expression;
  isRule: boolean;
  statements: Statement[];
};

export type Expression =
  | Name
  | Select
  | Call
  | New
  | Binary
  | Assignment
  | InstanceOf
  | Cast
  | Lambda
  | Switch
  | (Base<'literal'> & { text: string })
  | (Base<'this' | 'super'> & { qualifier?: Expression })
  | (Base<'new-array'> & { type: TypeNode; sizes: Expression[]; initializer?: Expression })
  | (Base<'array-initializer'> & { elements: Expression[] })
  | (Base<'index'> & { target: Expression; index: Expression })
  | (Base<'class-literal'> & { type: TypeNode })
  | (Base<'method-reference'> & { target: Expression | TypeNode; typeArguments: TypeNode[]; name: string })
  | (Base<'unary'> & { operator: string; isPostfix: boolean; operand: Expression })
  | (Base<'conditional'> & { condition: Expression; whenTrue: Expression; whenFalse: Expression })
  | (Base<'parenthesized'> & { expression: Expression });

export type Block = Base<'block'> & { statements: Statement[] };
export type Locals = Base<'locals'> & { variables: Variable[] };
export type If = Base<'if'> & { condition: Expression; then: Statement; otherwise?: Statement };
export type Throw = Base<'throw'> & { expression: Expression };
export type Catch = Base<'catch'> & { parameter: Variable; types: TypeNode[]; body: Block };
export type Try = Base<'try'> & {
  resources: (Variable | Expression)[];
  body: Block;
  catches: Catch[];
  finally?: Block;
};

export type Statement =
  | Block
  | Locals
  | If
  | Throw
  | Try
  | Switch
  | ClassDeclaration
  | Base<'empty'>
  | (Base<'expression'> & { expression: Expression })
  | (Base<'return' | 'yield'> & { expression?: Expression })
  | (Base<'break' | 'continue'> & { label?: string })
  | (Base<'labeled'> & { label: string; body: Statement })
  | (Base<'assert'> & { condition: Expression; detail?: Expression })
  | (Base<'while' | 'do'> & { condition: Expression; body: Statement })
  | (Base<'for'> & { init: (Variable | Expression)[]; condition?: Expression; update: Expression[]; body: Statement })
  | (Base<'for-each'> & { variable: Variable; iterable: Expression; body: Statement })
  | (Base<'synchronized'> & { lock: Expression; body: Block });

export type Node =
  | CompilationUnit
  | Member
  | Statement
  | Expression
  | TypeNode
  | TypeParameter
  | Deferred
  | Catch
  | Case
  | RecordPattern;
