/** What a name refers to (JLS 6.5). */
import { packagesOfModule } from '../classes/indexes';
import { PRIMITIVES } from '../java/reading/scanner';
import type {
  CompilationUnit,
  Import,
  Name,
  Node,
  Statement,
  TypeNode,
  TypeParameter,
  Variable,
} from '../java/tree/nodes';
import { Notes } from '../java/tree/notes';
import { inScope } from '../java/tree/scope';
import { ancestors, unitOf } from '../java/tree/walk';
import type { Answer } from '../source/answer';
import { once } from '../source/collections';
import {
  fieldOf,
  isAccessible,
  memberClassOf,
  methodsOf,
  type Candidate,
  type Candidates,
  type Viewpoint,
} from '../types/members';
import {
  arrayOf,
  has,
  missingClass,
  primitive,
  raw,
  selfType,
  unknown,
  type ClassInfo,
  type FieldInfo,
  type MethodInfo,
  type Type,
  type TypeVariable,
  type UnknownType,
} from '../types/types';
import { ClassFinder } from './class-finder';

export type VariableMeaning =
  /** `isCertain` is false where an unknown superclass, or a pattern, may put another variable in the way. */
  | { kind: 'local'; variable: Variable; isCertain: boolean }
  /** `through` is the enclosing class whose member it is, if it was not imported. */
  | { kind: 'field'; field: FieldInfo; type: Type; through?: ClassInfo }
  | { kind: 'none' }
  | UnknownType;

type Found = ClassInfo | UnknownType;

/** All that is known before any expression is attributed. */
export type Resolver = ClassFinder & { readonly names: Names };

/** Java's scopes and exceptions hang on this one question of flow. It is handed in, as `src/flow` lies above. */
export type Completion = (statement: Statement) => Answer;

let unitCount = 0;

export class Names {
  private readonly types = new Notes<TypeNode, Type>();
  private readonly variables = new Notes<TypeParameter, TypeVariable>();
  private readonly units = new Notes<CompilationUnit, { id: number; classes: Map<string, Found | undefined> }>();

  constructor(
    private readonly classes: ClassFinder,
    private readonly canCompleteNormally: Completion,
  ) {}

  viewpoint(at: Node): Viewpoint {
    const classes = ancestors(at).flatMap((node) => (node.kind === 'class' ? [this.classes.classOf(node)] : []));
    return { packageName: unitOf(at).packageName, classes };
  }

  type(node: TypeNode): Type {
    let type = this.types.get(node);
    if (!type) this.types.set(node, (type = arrayOf(this.elementType(node), node.dimensions)));
    return type;
  }

  /** Nothing where the type is inferred: with `var`, and with Lombok's `val`. */
  declaredType({ type: written }: Variable): Type | undefined {
    const type = written && this.type(written);
    const isLombok = type?.kind === 'unknown' || (type?.kind === 'class' && type.info.name.startsWith('lombok.'));
    return isLombok && /^va[lr]$/.test(written?.names.at(-1) ?? '') ? undefined : type;
  }

  /**
   * Whether the public classes of a package are shown to be accessible (JLS 7.7). In a named module that takes an
   * export and a `requires`, which a package has if the file imports from it.
   */
  isReadable(packageName: string, at: Node): boolean {
    const { packageName: own, imports } = unitOf(at);
    const isImported = imports.some(
      ({ names, form }) => (form === 'single' ? names.slice(0, -1) : names).join('.') === packageName,
    );
    return packageName === own || isImported || this.classes.needsNoRequires(packageName);
  }

  typeVariable(parameter: TypeParameter): TypeVariable {
    let variable = this.variables.get(parameter);
    if (variable) return variable;
    const bounds = (): Type[] =>
      parameter.bounds.length > 0 ? parameter.bounds.map((bound) => this.type(bound)) : [this.classes.lang('Object')];
    this.variables.set(parameter, (variable = { kind: 'variable', name: parameter.name, bounds: once(bounds) }));
    return variable;
  }

  /** A simple or qualified type name, as it reads at a node. */
  typeNamed([first, ...rest]: string[], at: Node): Type {
    const simple = this.simpleType(first, at);
    if (simple?.kind === 'variable') return rest.length === 0 ? simple : unknown();
    const found = simple
      ? rest.reduce(memberOrMissing, simple)
      : rest.length > 0
        ? this.qualified([first, ...rest])
        : this.unresolved(first, at);
    return found.kind === 'info' ? raw(found) : found;
  }

  /**
   * A member class of an unknown superclass could shadow what this finds. It is assumed not to, or no
   * name would be known in such a class.
   */
  simpleType(name: string, at: Node): Found | TypeVariable | undefined {
    for (const entry of inScope(at)) {
      if (entry.kind === 'type-parameter' && entry.name === name) return this.typeVariable(entry);
      if (entry.kind === 'class' && entry.name === name) return this.classes.classOf(entry);
      if (entry.kind !== 'members') continue;
      const info = this.classes.classOf(entry.of);
      // For javac a type parameter of the class comes between its own member classes and the inherited ones.
      const isParameter = entry.of.typeParameters.some((parameter) => parameter.name === name);
      const member = isParameter ? info.memberClass(name) : memberClassOf(info, name);
      if (!member) continue;
      // Where the version in use lacks the member, the name means what it would without it.
      const rival = member.isOptional && this.simpleType(name, entry.of);
      return rival && !(rival.kind === 'info' && rival.name === member.name) ? this.unresolved(name, at) : member;
    }
    const unit = unitOf(at);
    const { classes } = this.stateOf(unit);
    if (!classes.has(name)) classes.set(name, this.importedOrInPackage(name, unit));
    return classes.get(name);
  }

  /** A name that is no class we know of. It is the same type wherever one file writes it. */
  unresolved(name: string, at: Node): UnknownType {
    const unit = unitOf(at);
    const unlisted = this.unlistedImports(unit);
    const home = unlisted.length === 1 ? unlisted[0].names.join('.') : unlisted.length === 0 ? unit.packageName : '';
    return missingClass(home ? `${home}.${name}` : name, `${name} in file ${this.stateOf(unit).id}`);
  }

  /** The variable that a simple name refers to. With a `limit`, only declarations inside that count. */
  variable({ name }: Pick<Name, 'name'>, at: Node, limit?: Node): VariableMeaning {
    let gap: UnknownType | undefined;
    for (const entry of inScope(at, limit)) {
      if (entry.kind === 'variable' && entry.name === name) return { kind: 'local', variable: entry, isCertain: !gap };
      if (entry.kind === 'after-match' && entry.variable.name === name) {
        const completes = entry.mismatch ? this.canCompleteNormally(entry.mismatch) : 'no';
        if (completes === 'no' && !entry.isDoubtful)
          return { kind: 'local', variable: entry.variable, isCertain: !gap };
        if (completes !== 'yes') gap ??= unknown();
      }
      if (entry.kind !== 'members') continue;
      const through = this.classes.classOf(entry.of);
      const found = fieldOf(selfType(through), name);
      if (found.kind === 'field') return gap ?? (has(found.field, 'optional') ? unknown() : { ...found, through });
      if (found.kind === 'unknown') gap ??= unknown(found);
    }
    if (limit) return gap ?? { kind: 'none' };
    for (const owners of this.staticImports(name, unitOf(at))) {
      const found = owners.map((owner) => (owner.kind === 'info' ? fieldOf(raw(owner), name) : owner));
      const field = found.find((each) => each.kind === 'field' && isImportable(each.field, at));
      if (field) return gap ?? field;
      gap ??= found.flatMap((each) => (each.kind === 'unknown' ? [unknown(each)] : [])).at(0);
    }
    return gap ?? { kind: 'none' };
  }

  /** The methods that an unqualified call chooses from: those of the innermost class that has any (JLS 15.12.1). */
  methods(name: string, at: Node): Candidates & { through?: ClassInfo } {
    const from = this.viewpoint(at);
    for (const entry of inScope(at)) {
      if (entry.kind !== 'members') continue;
      const through = this.classes.classOf(entry.of);
      const found = methodsOf(selfType(through), name, from, false);
      if (found.gap || found.candidates.some(({ isOptional }) => !isOptional)) return { ...found, through };
      if (found.candidates.length === 0) continue;
      // Where the class lacks these, the search goes on outwards.
      const outer = this.methods(name, entry.of);
      const doubtful = outer.candidates.map((each): Candidate => ({ ...each, isAccessible: 'maybe' }));
      return doubtful.length > 0 || outer.gap
        ? { candidates: [...found.candidates, ...doubtful], gap: outer.gap }
        : { ...found, through };
    }
    const [single, onDemand] = this.staticImports(name, unitOf(at)).map((owners) => {
      const found = owners.map((owner): Candidates =>
        owner.kind === 'info' ? methodsOf(raw(owner), name, from, false) : { candidates: [], gap: owner },
      );
      const statics = found.flatMap((each) => each.candidates).filter(({ method }) => isImportable(method, at));
      return {
        candidates: [...new Map(statics.map((each) => [each.method, each])).values()],
        gap: found.find((each) => each.gap)?.gap,
      };
    });
    // javac tries on-demand imports only where no single import applies, and these we cannot always rule out.
    if (single.candidates.length === 0 && !single.gap) return onDemand;
    return onDemand.candidates.length > 0 ? { ...single, gap: single.gap ?? unknown() } : single;
  }

  /** The classes that may supply a static member: first by single imports, then on demand. */
  private staticImports(name: string, unit: CompilationUnit): [Found[], Found[]] {
    const imports = unit.imports.filter(({ isStatic }) => isStatic);
    return [
      imports
        .filter(({ form, names }) => form === 'single' && names.at(-1) === name)
        .map(({ names }) => this.qualified(names.slice(0, -1))),
      imports.filter(({ form }) => form === 'on-demand').map(({ names }) => this.qualified(names)),
    ];
  }

  private elementType(node: TypeNode): Type {
    const [first] = node.names;
    const args = node.args.map((argument) => this.type(argument));
    if (PRIMITIVES.has(first)) return primitive(first);
    if (first.startsWith('?'))
      return first === '? super' ? { kind: 'wildcard', lower: args[0] } : { kind: 'wildcard', upper: args[0] };
    const type = this.typeNamed(node.names, node);
    return type.kind === 'class' || (type.kind === 'unknown' && args.length > 0) ? { ...type, args } : type;
  }

  /** A name that starts with a package. */
  private qualified(names: string[]): Found {
    for (let i = 1; i < names.length; i++) {
      const found = this.classes.topLevel(names.slice(0, i).join('.'), names[i]);
      if (found === 'unclear') break;
      if (found !== 'absent') return names.slice(i + 1).reduce(memberOrMissing, found);
    }
    return missingClass(names.join('.'));
  }

  /** JLS 6.4.1: single imports and the file's own classes, then the package, then imports on demand. */
  private importedOrInPackage(name: string, unit: CompilationUnit): Found | undefined {
    const own = unit.classes.find((declaration) => declaration.name === name);
    if (own) return this.classes.classOf(own);
    for (const { form, names, isStatic } of unit.imports) {
      if (form !== 'single' || names.at(-1) !== name) continue;
      const found = this.qualified(names);
      const owner = isStatic ? this.qualified(names.slice(0, -1)) : undefined;
      if (found.kind === 'info' || owner?.kind !== 'info') return found;
    }
    const inPackage = this.classes.topLevel(unit.packageName, name, true);
    if (inPackage === 'unclear') return this.unresolved(name, unit);
    if (inPackage !== 'absent' && !inPackage.isOutOfSight) return inPackage;
    const onDemand = this.onDemand(name, unit) ?? this.fromModules(name, unit);
    if (inPackage === 'absent') return onDemand;
    return !onDemand || (onDemand.kind === 'info' && onDemand.name === inPackage.name)
      ? inPackage
      : this.unresolved(name, unit);
  }

  private onDemand(name: string, unit: CompilationUnit): Found | undefined {
    const from = {
      packageName: unit.packageName,
      classes: unit.classes.map((declaration) => this.classes.classOf(declaration)),
    };
    const sources = [
      ['java', 'lang'],
      ...unit.imports.filter(({ form }) => form === 'on-demand').map(({ names }) => names),
    ];
    const found = new Map<string, ClassInfo>();
    for (const names of sources) {
      const owner = this.qualified(names);
      const info =
        owner.kind === 'info' ? (memberClassOf(owner, name) ?? 'absent') : this.classes.topLevel(names.join('.'), name);
      if (info === 'unclear') return this.unresolved(name, unit);
      if (info !== 'absent' && isAccessible(info, info, from) === 'yes') found.set(info.name, info);
    }
    // Two would be an error, so the file was compiled without sight of one: a JDK class newer than it, say.
    const inSight = [...found.values()].filter((info) => !info.isOutOfSight);
    if (inSight.length === 1) return inSight[0];
    if (found.size === 0) return undefined;
    const [only] = found.values();
    const mayBeElsewhere =
      found.size > 1 ||
      (only.isOptional && this.unlistedImports(unit).some(({ names }) => names.join('.') !== only.packageName));
    return mayBeElsewhere ? this.unresolved(name, unit) : only;
  }

  /** JLS 7.5.5. A compact source file imports `java.base` without saying so. */
  private fromModules(name: string, unit: CompilationUnit): Found | undefined {
    const modules = unit.imports.filter(({ form }) => form === 'module').map(({ names }) => names.join('.'));
    if (unit.classes[0]?.name === '') modules.push('java.base');
    const found = [...new Set(modules.flatMap(packagesOfModule))]
      .map((packageName) => this.classes.topLevel(packageName, name))
      .filter((info) => typeof info !== 'string')
      .filter((info) => has(info, 'public'));
    return found.length === 1 && this.unlistedImports(unit).length === 0 ? found[0] : undefined;
  }

  /** Imports on demand from packages and classes that we know nothing of. */
  private unlistedImports({ imports }: CompilationUnit): Import[] {
    return imports.filter(
      ({ form, names }) =>
        form === 'on-demand' && !this.classes.hasPackage(names.join('.')) && this.qualified(names).kind === 'unknown',
    );
  }

  private stateOf(unit: CompilationUnit): { id: number; classes: Map<string, Found | undefined> } {
    let state = this.units.get(unit);
    if (!state) this.units.set(unit, (state = { id: ++unitCount, classes: new Map() }));
    return state;
  }
}

/** JLS 7.5.3, 7.5.4. */
const isImportable = (member: FieldInfo | MethodInfo, at: Node): boolean =>
  has(member, 'static') &&
  isAccessible(member, member.owner, { packageName: unitOf(at).packageName, classes: [] }) === 'yes';

function memberOrMissing(owner: Found, name: string): Found {
  if (owner.kind === 'unknown') return missingClass(`${owner.missing}.${name}`, `${owner.id}.${name}`);
  return memberClassOf(owner, name) ?? missingClass(`${owner.name}.${name}`);
}
