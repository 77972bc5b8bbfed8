/** The types of expressions (JLS 15), and the methods that calls reach. What cannot be worked out is unknown. */
import type { Binary, Call, Expression, Name, New, Select, Variable } from '../java/tree/nodes';
import { Notes } from '../java/tree/notes';
import { unparenthesized, withParentheses } from '../java/tree/walk';
import { everyOf } from '../source/answer';
import { asSupertype, isReference, leastUpperBound } from '../types/hierarchy';
import { inferFromArguments, mentions } from '../types/inference';
import {
  constructorsOf,
  diamondConstructorsOf,
  fieldOf,
  memberClassOf,
  methodsOf,
  type Candidate,
  type Candidates,
} from '../types/members';
import { BOXES, resolveOverloads, unboxed, type Resolution, type Target } from '../types/overloads';
import {
  erasure,
  has,
  isClass,
  isSameType,
  missingClass,
  partsOf,
  primitive,
  raw,
  selfType,
  simpleName,
  substitute,
  unknown,
  type ClassInfo,
  type Type,
} from '../types/types';
import { caughtType } from './exceptions';
import type { Resolver, VariableMeaning } from './names';
import { functionOfLambda } from './target-types';

export type Meaning =
  | Exclude<VariableMeaning, { kind: 'none' }>
  | { kind: 'type'; type: Type }
  /** Or the start of a name that we cannot find. `cause` is what hides it, if it is a variable after all. */
  | { kind: 'package'; name: string; cause?: Type };

export class Attribution {
  private readonly types = new Notes<Expression, Type>();
  private readonly resolutions = new Notes<Call | New, Resolution>();

  /** @param assumed types to give some variables in place of their declared ones */
  constructor(
    private readonly symbols: Resolver,
    private readonly assumed: ReadonlyMap<Variable, Type> = new Map(),
  ) {}

  typeOf(expression: Expression): Type {
    let type = this.types.get(expression);
    if (type) return type;
    this.types.set(expression, unknown()); // `var x = x` must end.
    this.types.set(expression, (type = this.computeType(expression)));
    return type;
  }

  /** JLS 6.5.2: a variable if there is one, else a type, else a package. */
  meaningOf(node: Name | Select): Meaning {
    const { names } = this.symbols;
    if (node.kind === 'name') {
      const variable = names.variable(node, node);
      if (variable.kind === 'local' || variable.kind === 'field') return variable;
      if (!isReceiver(node)) return variable.kind === 'none' ? unknown() : variable;
      const type = names.simpleType(node.name, node);
      if (type) return { kind: 'type', type: type.kind === 'info' ? raw(type) : type };
      return { kind: 'package', name: node.name, cause: variable.kind === 'unknown' ? variable : undefined };
    }
    const { target, name } = node;
    const qualifier = target.kind === 'name' || target.kind === 'select' ? this.meaningOf(target) : undefined;
    if (qualifier?.kind === 'package') {
      const info = this.symbols.topLevel(qualifier.name, name);
      return typeof info === 'string'
        ? { ...qualifier, name: `${qualifier.name}.${name}` }
        : { kind: 'type', type: raw(info) };
    }
    const owner = qualifier?.kind === 'type' ? qualifier.type : this.typeOf(target);
    const field = fieldOf(owner, name);
    if (field.kind === 'field') return { ...field, type: visibleThrough(field.type, partsOf(owner)) };
    const member = qualifier?.kind === 'type' && owner.kind === 'class' && memberClassOf(owner.info, name);
    return member ? { kind: 'type', type: raw(member) } : unknown(field.kind === 'unknown' ? field : undefined);
  }

  variableType(variable: Variable): Type {
    const assumed = this.assumed.get(variable);
    if (assumed) return assumed;
    const { parent, initializer } = variable;
    const declared = this.symbols.names.declaredType(variable);
    if (declared) return declared;
    if (parent?.kind === 'catch')
      return leastUpperBound(parent.types.map((each) => caughtType(this.symbols.names.type(each), this.symbols)));
    if (parent?.kind === 'for-each') return elementType(this.typeOf(parent.iterable));
    if (parent?.kind === 'lambda') {
      const parameters = functionOfLambda(parent, this, this.symbols)?.parameters;
      return parameters?.[parent.parameters.indexOf(variable)] ?? unknown();
    }
    return initializer && initializer.kind !== 'deferred' ? this.typeOf(initializer) : unknown();
  }

  /** The class that a `new` names. With a diamond its type arguments are its own parameters, yet to be inferred. */
  instantiated({ outer, type, isDiamond }: New): Type {
    if (outer) {
      const owner = this.typeOf(outer);
      const info = owner.kind === 'class' && memberClassOf(owner.info, type.names[0]);
      return info ? { ...raw(info), args: info.typeParameters.map(() => unknown()) } : unknown(owner);
    }
    const named = this.symbols.names.type(type);
    return isDiamond && named.kind === 'class'
      ? { ...named, args: named.info.typeParameters.map(() => unknown()) }
      : named;
  }

  resolve(call: Call | New): Resolution {
    let resolution = this.resolutions.get(call);
    if (resolution) return resolution;
    const args = call.args.map((argument) => this.typeOf(argument));
    const written = call.typeArguments.map((type) => this.symbols.names.type(type));
    const { candidates, gap } = this.candidates(call);
    resolution = resolveOverloads(
      { candidates: candidates.map((each) => withTypeArguments(each, written)), gap },
      args,
      (name) => this.boxed(name),
    );
    this.resolutions.set(call, resolution);
    return resolution;
  }

  candidates(call: Call | New): Candidates {
    const { names } = this.symbols;
    const from = names.viewpoint(call);
    if (call.kind === 'new') {
      const type = this.instantiated(call);
      const isInterface = type.kind === 'class' && has(type.info, 'interface');
      if (call.isDiamond && !call.outer && !isInterface && type.kind === 'class')
        return diamondConstructorsOf(type.info, from, call.body !== undefined);
      return constructorsOf(isInterface ? this.symbols.lang('Object') : type, from, call.body !== undefined);
    }
    if (call.name === 'this') return constructorsOf(selfType(from.classes[0]), from, true);
    if (call.name === 'super') return constructorsOf(from.classes[0].supertypes()[0] ?? unknown(), from, true);
    if (!call.target) return names.methods(call.name, call);
    const receiver = this.typeOf(call.target);
    const owner = receiver.kind === 'array' && call.name !== 'clone' ? this.symbols.lang('Object') : receiver;
    return methodsOf(owner, call.name, from, call.target.kind !== 'super');
  }

  private boxed(name: string): Type {
    return BOXES[name] ? this.symbols.lang(simpleName(BOXES[name])) : unknown();
  }

  private computeType(node: Expression): Type {
    const { symbols } = this;
    switch (node.kind) {
      case 'literal':
        return this.literalType(node.text);
      case 'name':
      case 'select':
        return this.namedType(node);
      case 'this':
      case 'super':
        return this.ownType(node);
      case 'call':
        return this.callType(node);
      case 'new':
        return this.createdType(node);
      case 'new-array':
        return symbols.names.type(node.type);
      case 'cast': {
        const parts = node.types.map((type) => symbols.names.type(type));
        return parts.length === 1 ? parts[0] : { kind: 'intersection', parts };
      }
      case 'class-literal': {
        const type = symbols.names.type(node.type);
        return symbols.lang('Class', type.kind === 'primitive' ? this.boxed(type.name) : type);
      }
      case 'index': {
        const array = this.typeOf(node.target);
        return array.kind === 'array' ? array.element : unknown(array);
      }
      case 'parenthesized':
        return this.typeOf(node.expression);
      case 'assignment':
        return this.typeOf(node.target);
      case 'instanceof':
        return primitive('boolean');
      case 'unary':
        if (node.operator === '!') return primitive('boolean');
        return node.operator.length === 2 ? this.typeOf(node.operand) : promoted([this.typeOf(node.operand)]);
      case 'binary':
        return this.binaryType(node);
      case 'conditional':
        return this.conditionalType([node.whenTrue, node.whenFalse].map((branch) => this.typeOf(branch)));
      default:
        return unknown();
    }
  }

  private literalType(text: string): Type {
    if (text === 'null') return { kind: 'null' };
    if (text.startsWith('"')) return this.symbols.lang('String');
    if (text.startsWith("'")) return primitive('char');
    if (text === 'true' || text === 'false') return primitive('boolean');
    const isFloating = /^0x/i.test(text) ? /p/i.test(text) : /[.efd]/i.test(text);
    if (isFloating) return primitive(/f$/i.test(text) ? 'float' : 'double');
    return primitive(/l$/i.test(text) ? 'long' : 'int');
  }

  private namedType(node: Name | Select): Type {
    if (node.kind === 'select' && node.name === 'length' && this.typeOf(node.target).kind === 'array')
      return primitive('int');
    const meaning = this.meaningOf(node);
    switch (meaning.kind) {
      case 'local':
        return meaning.isCertain ? this.variableType(meaning.variable) : unknown();
      case 'field':
        return node.kind === 'name' ? visibleThrough(meaning.type, this.ownVariables(node)) : meaning.type;
      case 'type':
        return meaning.type;
      case 'package':
        if (meaning.cause) return unknown(meaning.cause);
        // Only a convention tells this, which is enough for a message.
        if (/^(?:[a-z]\w*|[A-Z_]*LOG(?:GER)?)$/.test(meaning.name))
          return unknown(missingClass(`the declaration of \`${meaning.name}\``));
        return unknown(
          meaning.name.includes('.') ? missingClass(meaning.name) : this.symbols.names.unresolved(meaning.name, node),
        );
      default:
        return meaning;
    }
  }

  private ownType(node: Extract<Expression, { kind: 'this' | 'super' }>): Type {
    const { classes } = this.symbols.names.viewpoint(node);
    const qualifier = node.qualifier && 'name' in node.qualifier ? node.qualifier.name : undefined;
    const isNamed = ({ name }: ClassInfo): boolean => simpleName(name) === qualifier;
    const info = qualifier ? classes.find(isNamed) : classes[0];
    if (node.kind === 'this') return info ? selfType(info) : unknown();
    const superinterface = classes[0]
      .supertypes()
      .find((type) => type.kind === 'class' && has(type.info, 'interface') && isNamed(type.info));
    return superinterface ?? info?.supertypes()[0] ?? unknown();
  }

  private ownVariables(at: Expression): Type[] {
    return this.symbols.names.viewpoint(at).classes.flatMap((info) => info.typeParameters);
  }

  private callType(call: Call): Type {
    const receiver = call.target && this.typeOf(call.target);
    if (call.name === 'getClass' && call.args.length === 0) {
      const own = receiver ?? raw(this.symbols.names.viewpoint(call).classes[0]);
      return this.symbols.lang('Class', { kind: 'wildcard', upper: erasure(own) });
    }
    const { targets, gap } = this.resolve(call);
    if (gap || targets.length === 0) return unknown(gap);
    const [first, ...others] = targets.map((target) =>
      this.resultOf(target, call, receiver ? partsOf(receiver) : this.ownVariables(call)),
    );
    return others.every((other) => isSameType(other, first)) ? first : unknown();
  }

  private resultOf(target: Target, call: Call | New, visible: Type[]): Type {
    const { typeParameters } = target.method;
    const { result } = target;
    const args =
      mentions(result, typeParameters) && call.typeArguments.length === 0
        ? call.args.map((argument) => this.typeOf(argument))
        : [];
    const { parent } = withParentheses(call);
    // A result that is just `T` fits wherever the type of the argument does, so it may be taken to be that.
    const isStandalone =
      result.kind === 'variable' ||
      isReceiver(withParentheses(call)) ||
      parent?.kind === 'for-each' ||
      (parent?.kind === 'variable' && !this.symbols.names.declaredType(parent));
    const inferred = inferFromArguments(target, args, isStandalone);
    const written = call.typeArguments.flatMap((type) => partsOf(this.symbols.names.type(type)));
    const known = [...written, ...visible.filter((type) => type.kind !== 'variable' || !typeParameters.includes(type))];
    return substitute(result, (variable) => inferred.get(variable) ?? visibleThrough(variable, known));
  }

  private createdType(creation: New): Type {
    if (creation.body) return raw(this.symbols.classOf(creation.body));
    const [only, ...others] = creation.isDiamond && !creation.outer ? this.resolve(creation).targets : [];
    return only && others.length === 0 && !this.resolve(creation).gap
      ? this.resultOf(only, creation, [])
      : this.instantiated(creation);
  }

  private binaryType({ operator, left, right }: Binary): Type {
    if (/^(?:[<>]=?|[=!]=|&&|\|\|)$/.test(operator)) return primitive('boolean');
    if (/^[<>]/.test(operator)) return promoted([this.typeOf(left)]);
    if (operator === '+') {
      // A loop, as one long message can be thousands of terms.
      const terms = [right];
      for (; left.kind === 'binary' && left.operator === '+'; left = left.left) terms.push(left.right);
      terms.push(left);
      const isText = (term: Expression): boolean => isClass(this.typeOf(term), 'java.lang.String');
      const isString =
        terms.filter((term) => unparenthesized(term).kind === 'literal').some(isText) || terms.some(isText);
      return isString ? this.symbols.lang('String') : promoted(terms.map((term) => this.typeOf(term)));
    }
    return promoted([this.typeOf(left), this.typeOf(right)]);
  }

  private conditionalType(branches: Type[]): Type {
    if (isSameType(branches[0], branches[1])) return branches[0];
    // JLS 15.25 has a table for numbers, with cases that hang on constant values.
    const isNumeric =
      branches.some((type) => !isReference(type)) || branches.every((type) => unboxed(type).kind === 'primitive');
    return isNumeric ? unknown(branches.find((type) => type.kind === 'unknown')) : leastUpperBound(branches);
  }
}

const isReceiver = (node: Expression): boolean =>
  (node.parent?.kind === 'select' || node.parent?.kind === 'call' || node.parent?.kind === 'method-reference') &&
  node.parent.target === node;

/**
 * JLS 15.12.2.2: written type arguments count in choosing the method. Their number or a bound may rule
 * it out, and javac ranks it without them, so a generic method that is given some displaces no other.
 */
function withTypeArguments(candidate: Candidate, written: Type[]): Candidate {
  const { typeParameters } = candidate.method;
  if (written.length === 0 || typeParameters.length === 0) return candidate;
  const put = (type: Type): Type =>
    substitute(type, (variable) => written[typeParameters.indexOf(variable)] ?? variable);
  return {
    ...candidate,
    parameters: candidate.parameters.map(put),
    result: put(candidate.result),
    thrown: candidate.thrown.map(put),
    isAccessible: everyOf([candidate.isAccessible, 'maybe']),
  };
}

/** A member's type, less the type variables that mean nothing where it is used, such as an outer class's. */
const visibleThrough = (type: Type, visible: Type[]): Type =>
  substitute(type, (variable) => (variable.captures || visible.includes(variable) ? variable : unknown()));

/** JLS 5.6. */
function promoted(operands: Type[]): Type {
  const names = operands.map(unboxed).map((type) => (type.kind === 'primitive' ? type.name : undefined));
  if (names.includes(undefined)) return unknown();
  return primitive(['boolean', 'double', 'float', 'long'].find((name) => names.includes(name)) ?? 'int');
}

export function elementType(iterable: Type): Type {
  if (iterable.kind === 'array') return iterable.element;
  const element = asSupertype(iterable, 'java.lang.Iterable')?.args[0];
  return element && element.kind !== 'wildcard' ? element : unknown(iterable);
}
