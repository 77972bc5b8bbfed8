/** The names of the six charsets that every Java platform has. */
import type { Expression, Node, Variable } from '../../src/java/tree/nodes';
import { unitOf, unparenthesized } from '../../src/java/tree/walk';
import { constantOf } from '../../src/symbols/constants';
import type { Symbols } from '../../src/symbols/symbols';
import { fieldOf } from '../../src/types/members';

export const HOLDER = 'java.nio.charset.StandardCharsets';

/** By constant, the name and the aliases that all of JDK 8, 17 and 25 give it. `default` lost its meaning in JDK 18. */
const NAMES = {
  UTF_8: 'UTF-8 UTF8 unicode-1-1-utf-8',
  US_ASCII: `US-ASCII ASCII 646 ANSI_X3.4-1968 ANSI_X3.4-1986 IBM367 ISO646-US ISO_646.irv:1991 ISO_646.irv:1983 ascii7
    cp367 csASCII iso-ir-6 us`,
  ISO_8859_1: `ISO-8859-1 ISO8859-1 ISO8859_1 ISO_8859-1 ISO_8859_1 ISO_8859-1:1987 8859_1 819 IBM-819 IBM819 cp819
    csISOLatin1 iso-ir-100 l1 latin1`,
  UTF_16: 'UTF-16 UTF_16 UTF16 Unicode UnicodeBig',
  UTF_16BE: 'UTF-16BE UTF_16BE X-UTF-16BE UnicodeBigUnmarked ISO-10646-UCS-2',
  UTF_16LE: 'UTF-16LE UTF_16LE X-UTF-16LE UnicodeLittleUnmarked',
};

const CONSTANTS = new Map(
  Object.entries(NAMES).flatMap(([constant, names]) =>
    names.split(/\s+/).map((name) => [`"${name.toLowerCase()}"`, constant]),
  ),
);

/** Finds a literal that is one of the names. Java ignores their case. */
export const NAME_LITERAL = new RegExp([...CONSTANTS.keys()].join('|').replaceAll('.', '\\.'), 'i');

export interface CharsetName {
  /** In `StandardCharsets`. */
  constant: string;
  literal: string;
  /** The constant variables that lead to the literal, the one that is used first. */
  through: Variable[];
}

/** The value of another file's constant is that file's to change, so it is left alone. */
export function charsetNamedBy(written: Expression, symbols: Symbols): CharsetName | undefined {
  const expression = unparenthesized(written);
  if (expression.kind === 'literal') {
    const constant = NAME_LITERAL.test(expression.text) && CONSTANTS.get(expression.text.toLowerCase());
    return constant ? { constant, literal: expression.text, through: [] } : undefined;
  }
  if (expression.kind !== 'name' && expression.kind !== 'select') return undefined;
  const meaning = symbols.attribution.meaningOf(expression);
  const variable =
    meaning.kind === 'local' ? meaning.variable : meaning.kind === 'field' ? meaning.field.declaration : undefined;
  if (!variable?.initializer || unitOf(variable) !== unitOf(written)) return undefined;
  if (constantOf(expression, symbols).kind !== 'string') return undefined;
  const { initializer } = variable;
  const name = charsetNamedBy(
    initializer.kind === 'deferred' ? (initializer.parse() as Expression) : initializer,
    symbols,
  );
  return name && { ...name, through: [variable, ...name.through] };
}

/** Whether its simple name means a constant. Two static imports of one form that both have it are ambiguous (JLS 6.5.6.1). */
export function isImported(constant: string, at: Node, { names }: Symbols): boolean {
  const meaning = names.variable({ name: constant }, at);
  if (meaning.kind !== 'field' || meaning.field.owner.name !== HOLDER) return false;
  const imports = unitOf(at).imports.filter(({ isStatic }) => isStatic);
  const single = imports.filter((each) => each.form === 'single' && each.names.at(-1) === constant);
  const owners =
    single.length > 0
      ? single.map((each) => each.names.slice(0, -1))
      : imports.filter(({ form }) => form === 'on-demand').map((each) => each.names);
  return owners.every(
    (owner) => owner.join('.') === HOLDER || fieldOf(names.typeNamed(owner, at), constant).kind === 'none',
  );
}

/** Android takes its aliases from ICU, where those of the 16-bit charsets need not mean the same byte order. */
export const isSameOnAndroid = ({ constant, literal }: CharsetName): boolean =>
  !constant.startsWith('UTF_16') || /^"UTF-16(?:[BL]E)?"$/i.test(literal);
