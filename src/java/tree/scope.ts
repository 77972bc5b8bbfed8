/** Which declarations are in scope at a node (JLS 6.3), as far as the file alone tells. */
import type {
  Block,
  Case,
  ClassDeclaration,
  Expression,
  Name,
  Node,
  Pattern,
  Statement,
  TypeParameter,
  Variable,
} from './nodes';
import { Notes } from './notes';
import { descendants, mayMention, withParentheses } from './walk';

export type InScope =
  | Variable
  | TypeParameter
  /** A local class. */
  | ClassDeclaration
  /** All members of a class, inherited ones too. */
  | { kind: 'members'; of: ClassDeclaration }
  | AfterMatch;

/** A pattern variable after the statement that matches it. Whether it is in scope hangs on flow (JLS 6.3.2). */
interface AfterMatch {
  kind: 'after-match';
  variable: Variable;
  /** The branch for a failed match. The variable is not in scope if that can complete normally. */
  mismatch?: Statement;
  /** Whether it also hangs on where a `break` goes. */
  isDoubtful: boolean;
}

/** Innermost first, ending with the declarations of `limit` if one is given. */
export function* inScope(node: Node, limit?: Node): Generator<InScope> {
  for (let child = node; child.parent && child !== limit; child = child.parent) {
    yield* declaredFor(child, child.parent).toReversed();
  }
}

/** What `parent` brings into scope for `child`, outermost first. */
function declaredFor(child: Node, parent: Node): InScope[] {
  switch (parent.kind) {
    case 'class': {
      const inHeader = child.kind === 'type' || child.kind === 'type-parameter';
      return inHeader ? parent.typeParameters : [...parent.typeParameters, { kind: 'members', of: parent }];
    }
    case 'method': {
      const parameters =
        parent.isCompact && parent.parent?.kind === 'class' ? parent.parent.components : parent.parameters;
      return child === parent.body ? [...parent.typeParameters, ...parameters] : parent.typeParameters;
    }
    case 'lambda':
      return child === parent.body ? parent.parameters : [];
    case 'block':
      return declaredBefore(child, parent);
    case 'locals':
      return upTo(child, parent.variables);
    case 'catch':
      return child === parent.body ? [parent.parameter] : [];
    case 'try':
      return child.start > parent.body.start ? [] : upTo(child, parent.resources.filter(isVariable));
    case 'for-each':
      return child === parent.body ? [parent.variable] : [];
    case 'for': {
      const isGuarded = child === parent.body || parent.update.includes(child as Expression);
      return [...upTo(child, parent.init.filter(isVariable)), ...(isGuarded ? bindings(parent.condition, true) : [])];
    }
    case 'while':
      return child === parent.body ? bindings(parent.condition, true) : [];
    case 'if':
      return child === parent.condition ? [] : bindings(parent.condition, child === parent.then);
    case 'conditional':
      return child === parent.condition ? [] : bindings(parent.condition, child === parent.whenTrue);
    case 'binary':
      if (child === parent.left || (parent.operator !== '&&' && parent.operator !== '||')) return [];
      return bindings(parent.left, parent.operator === '&&');
    case 'switch':
      // Locals, unlike local classes and pattern variables, stay in scope in the later groups.
      return parent.cases
        .filter((group) => group.end <= child.start)
        .flatMap((group) =>
          group.statements.flatMap((statement) => (statement.kind === 'locals' ? statement.variables : [])),
        );
    case 'case':
      return declaredByCase(child, parent);
    default:
      return [];
  }
}

const isVariable = (node: Node): node is Variable => node.kind === 'variable';

/** A variable is in scope in its own initializer. */
const upTo = (child: Node, variables: Variable[]): Variable[] =>
  variables.filter((variable) => variable.end <= child.end);

function declaredByCase(child: Node, group: Case): InScope[] {
  if (group.labels.includes(child as Expression)) return [];
  const patterns = group.labels.flatMap((label) =>
    label.kind === 'variable' || label.kind === 'record-pattern' ? patternVariables(label) : [],
  );
  if (child === group.guard) return patterns;
  return [...patterns, ...bindings(group.guard, true), ...declaredBefore(child, group)];
}

/** What the statements of a list declare, and how much of that is in scope in each. */
const declarations = new Notes<Block | Case, { all: InScope[]; counts: Map<Node, number> }>();

function declaredBefore(child: Node, list: Block | Case): InScope[] {
  let declared = declarations.get(list);
  if (!declared) {
    declared = { all: [], counts: new Map() };
    for (const statement of list.statements) {
      if (statement.kind === 'class') declared.all.push(statement);
      declared.counts.set(statement, declared.all.length);
      declared.all.push(...introducedBy(statement));
    }
    declarations.set(list, declared);
  }
  return declared.all.slice(0, declared.counts.get(child));
}

/** The locals, classes and pattern variables that a statement may bring into scope for those after it. */
export const namesIntroducedBy = (statement: Statement): string[] =>
  statement.kind === 'class'
    ? [statement.name]
    : introducedBy(statement).flatMap((entry) =>
        entry.kind === 'after-match' ? entry.variable.name : entry.kind === 'variable' ? entry.name : [],
      );

/** JLS 6.3.2. */
function introducedBy(statement: Statement): InScope[] {
  switch (statement.kind) {
    case 'locals':
      return statement.variables;
    case 'if':
      return [true, false].flatMap((outcome) => {
        const mismatch = outcome ? statement.otherwise : statement.then;
        const variables = mismatch ? bindings(statement.condition, outcome) : [];
        return variables.map((variable): InScope => ({ kind: 'after-match', variable, mismatch, isDoubtful: false }));
      });
    case 'while':
    case 'do':
    case 'for':
      return bindings(statement.condition, false).map((variable) => ({
        kind: 'after-match',
        variable,
        isDoubtful: true,
      }));
    case 'labeled':
      return introducedBy(statement.body).map((entry) =>
        entry.kind === 'after-match' ? { ...entry, isDoubtful: true } : entry,
      );
    default:
      return [];
  }
}

/** The pattern variables that are matched when a condition has an outcome (JLS 6.3.1). */
export function bindings(condition: Expression | undefined, outcome: boolean): Variable[] {
  switch (condition?.kind) {
    case 'parenthesized':
      return bindings(condition.expression, outcome);
    case 'unary':
      return condition.operator === '!' ? bindings(condition.operand, !outcome) : [];
    case 'binary':
      if (condition.operator !== (outcome ? '&&' : '||')) return [];
      return [...bindings(condition.left, outcome), ...bindings(condition.right, outcome)];
    case 'instanceof':
      return outcome && condition.test.kind !== 'type' ? patternVariables(condition.test) : [];
    default:
      return [];
  }
}

const patternVariables = (pattern: Pattern): Variable[] =>
  pattern.kind === 'variable' ? [pattern] : pattern.components.flatMap(patternVariables);

export const isAssigned = (use: Expression): boolean => {
  const whole = withParentheses(use);
  return whole.parent?.kind === 'assignment' && whole.parent.target === whole;
};

/** The names below a node that are spelled like a variable, whatever they refer to. */
export const namesLike = (variable: Variable, within: Node): Name[] =>
  descendants(within, (node) => mayMention(node, variable.name)).filter(
    (node): node is Name => node.kind === 'name' && node.name === variable.name,
  );
