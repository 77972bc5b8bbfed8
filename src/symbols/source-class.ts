import type { ClassDeclaration, Member, Method, Modifiers, Variable } from '../java/tree/nodes';
import { ancestors, unitOf } from '../java/tree/walk';
import { memo, once } from '../source/collections';
import { readable } from '../source/source-error';
import { fieldOf } from '../types/members';
import {
  arrayOf,
  Flag,
  has,
  isSameType,
  primitive,
  raw,
  selfType,
  unknown,
  type ClassInfo,
  type FieldInfo,
  type MethodInfo,
  type Type,
} from '../types/types';
import { Attribution } from './attribution';
import { generatedLogger, mayGenerate } from './lombok';
import type { Resolver } from './names';

const flagsOf = ({ keywords }: Modifiers): number =>
  keywords.reduce((flags, keyword) => flags | (Flag[keyword as keyof typeof Flag] ?? 0), 0);

/** A class from source, with the members that the language declares for it implicitly. */
export function sourceClass(
  declaration: ClassDeclaration,
  symbols: Resolver & { readonly attribution: Attribution },
): ClassInfo {
  const { names } = symbols;
  const unit = unitOf(declaration);
  const isInterface = declaration.form === 'interface';
  const named = memo((name: string) =>
    readable(() =>
      declaration.members
        .mentioning(name === '<init>' ? declaration.name : name)
        .filter((member) => nameOf(member) === name),
    ),
  );
  const nested = once(() => readable(() => declaration.members.classes()));
  const declaredAs = (name: string): Member[] => named(name) ?? [];
  const implicit = (name: string, flags: number, parameters: Type[], result: Type): MethodInfo => ({
    owner: info,
    name,
    flags,
    typeParameters: [],
    parameters,
    result,
    thrown: [],
  });
  const typeOf = (variable: Variable): Type => (variable.type ? names.type(variable.type) : raw(info));

  function method(node: Method): MethodInfo {
    const parameters = node.isCompact ? declaration.components : node.parameters;
    let flags = flagsOf(node.modifiers) | (parameters.at(-1)?.isVarargs ? Flag.varargs : 0);
    if (node.modifiers.annotations.some(({ name }) => name === 'SafeVarargs')) flags |= Flag.safeVarargs;
    if (isInterface) flags |= (flags & Flag.private ? 0 : Flag.public) | (node.body ? 0 : Flag.abstract);
    return {
      ...implicit(node.name, flags, parameters.map(typeOf), node.result ? names.type(node.result) : primitive('void')),
      typeParameters: node.typeParameters.map((parameter) => names.typeVariable(parameter)),
      thrown: node.thrown.map((type) => names.type(type)),
      declaration: node,
    };
  }

  function implicitMethods(name: string, declared: MethodInfo[]): MethodInfo[] {
    const { form, components } = declaration;
    if (name === '<init>') {
      const signature = (parameters: Variable[]): string =>
        parameters.map(({ type }) => `${type?.names.at(-1)} ${type?.dimensions}`).join();
      const hasCanonical = declaredAs(name).some(
        (node) => node.kind === 'method' && (node.isCompact || signature(node.parameters) === signature(components)),
      );
      if (form === 'record' ? hasCanonical : declared.length > 0) return [];
      const flags =
        (info.flags & (Flag.public | Flag.protected | Flag.private)) |
        (components.at(-1)?.isVarargs ? Flag.varargs : 0);
      return [implicit(name, flags, components.map(typeOf), primitive('void'))];
    }
    if (form === 'enum' && name === 'values')
      return [implicit(name, Flag.public | Flag.static, [], arrayOf(raw(info), 1))];
    if (form === 'enum' && name === 'valueOf')
      return [implicit(name, Flag.public | Flag.static, [symbols.lang('String')], raw(info))];
    const component = components.find((each) => each.name === name);
    return component && !declared.some((each) => each.parameters.length === 0)
      ? [implicit(name, Flag.public, [], typeOf(component))]
      : [];
  }

  function field(name: string): FieldInfo | undefined {
    if (!named(name)) return { owner: info, name, flags: Flag.public, type: unknown() };
    const member = declaredAs(name).find((each) => each.kind === 'variable' || each.kind === 'enum-constant');
    const variable =
      member?.kind === 'enum-constant'
        ? member.variable
        : (member ?? declaration.components.find((each) => each.name === name));
    if (!variable) return logger(name);
    const flags =
      flagsOf(variable.modifiers) | (isInterface ? Flag.public | Flag.static : 0) | (member ? 0 : Flag.private);
    return { owner: info, name, flags, type: typeOf(variable), declaration: variable };
  }

  const loggerType = once(() => generatedLogger(declaration));

  function logger(name: string): FieldInfo | undefined {
    const generated = loggerType();
    if (generated === undefined || name !== symbols.loggerName(unit.packageName)) return undefined;
    const type = generated ? names.typeNamed(generated.split('.'), unit) : unknown();
    // A lombok.config that is out of sight may give the field another name, and then this is the inherited one.
    const isPlain = info
      .supertypes()
      .map((supertype) => fieldOf(supertype, name))
      .every((found) => found.kind !== 'field' || has(found.field, 'private') || isSameType(found.type, type));
    return {
      owner: info,
      name,
      flags: Flag.private | Flag.static | Flag.final,
      type: isPlain ? type : unknown(),
    };
  }

  function supertypes(): Type[] {
    const { parent, form, superclass, interfaces } = declaration;
    if (info.name === 'java.lang.Object') return [];
    if (parent?.kind === 'enum-constant') return [raw(symbols.classOf(parent.parent as ClassDeclaration))];
    if (parent?.kind === 'new') {
      const base = symbols.attribution.instantiated(parent);
      return base.kind === 'class' && has(base.info, 'interface') ? [symbols.lang('Object'), base] : [base];
    }
    const implied =
      form === 'enum' ? symbols.lang('Enum', selfType(info)) : symbols.lang(form === 'record' ? 'Record' : 'Object');
    return [superclass ? names.type(superclass) : implied, ...interfaces.map((type) => names.type(type))];
  }

  let resolved: Type[] | undefined;
  const info: ClassInfo = {
    kind: 'info',
    name: binaryName(declaration, symbols),
    packageName: unit.packageName,
    flags: classFlags(declaration),
    typeParameters: declaration.typeParameters.map((parameter) => names.typeVariable(parameter)),
    gap: memo((name: string) =>
      !named(name) || !nested()
        ? `all of \`${info.name}\`, whose source has a syntax error`
        : mayGenerate(declaration, name)
          ? `what Lombok adds to \`${info.name}\``
          : undefined,
    ),
    supertypes() {
      if (resolved) return resolved;
      // With `import a.C.*` in C's own file, looking up C's supertypes asks for C's supertypes.
      resolved = [];
      return (resolved = supertypes());
    },
    field: memo(field),
    methods: memo((name: string) => {
      const declared = declaredAs(name)
        .filter((member) => member.kind === 'method')
        .map(method);
      return [...declared, ...implicitMethods(name, declared)];
    }),
    abstractMethodNames: () =>
      (readable(() => declaration.members.all()) ?? []).flatMap((member) =>
        member.kind === 'method' && !member.body ? member.name : [],
      ),
    memberClass(name) {
      const member = nested()?.find((each) => each.name === name);
      return member && symbols.classOf(member);
    },
  };
  return info;
}

const nameOf = (member: Member): string =>
  member.kind === 'initializer' ? '' : member.kind === 'enum-constant' ? member.variable.name : member.name;

function classFlags({ modifiers, form, parent }: ClassDeclaration): number {
  const inInterface = parent?.kind === 'class' && parent.form === 'interface';
  return (
    flagsOf(modifiers) |
    (form === 'interface' ? Flag.interface : 0) |
    (form === 'record' ? Flag.final : 0) |
    (inInterface ? Flag.public | Flag.static : 0)
  );
}

function binaryName(declaration: ClassDeclaration, symbols: Resolver): string {
  const { parent, name, start } = declaration;
  if (parent?.kind === 'unit') return parent.packageName ? `${parent.packageName}.${name}` : name;
  const outer = ancestors(declaration).find((node) => node.kind === 'class') as ClassDeclaration;
  return `${symbols.classOf(outer).name}$${parent === outer ? '' : `${start}$`}${name}`;
}
