import { limits } from '../../../source/limits';
import { SourceError } from '../../../source/source-error';
import type { Block, Case, Catch, Expression, Statement, Switch, Try, Variable } from '../../tree/nodes';
import { LazyBlock } from '../../tree/walk';
import { OutlineReader, type BodyParser } from '../outline';
import { Token } from '../scanner';
import type { Tokens } from '../tokens';
import { copyOfType } from '../type-reader';
import { ExpressionBuilder, unlessVar } from './expressions';
import { all, chosen, one, optional, ParsedTokens, type Cst } from './java-parser';

/** The statements in the tokens from `first` to `last`. */
export function parseStatements(tokens: Tokens, first: number, last: number): Statement[] {
  checkLength(tokens, first, last);
  const statements: Statement[] = [];
  for (let at = first; at <= last; at = tokens.after(at)) {
    const end = tokens.after(at) - 1;
    if (end < last && !endsStatement(tokens, end)) continue;
    const parsed = new ParsedTokens(tokens, first, Math.min(end, last), 'blockStatements');
    for (const statement of new StatementBuilder(parsed).statements(parsed.root)) statements.push(statement);
    first = end + 1;
  }
  return statements;
}

const CONTINUES_STATEMENT = new Set(['else', 'catch', 'finally', 'while', 'instanceof']);

/** True only where a statement must end, so that what follows can be parsed on its own. */
function endsStatement(tokens: Tokens, index: number): boolean {
  const symbol = tokens.symbol(index);
  return (
    (symbol === ';' || symbol === '}') &&
    tokens.kind(index + 1) === Token.Word &&
    !CONTINUES_STATEMENT.has(tokens.text(index + 1))
  );
}

function checkLength(tokens: Tokens, first: number, last: number): void {
  if (last - first <= limits.bodyTokens) return;
  const message = `this block has more tokens than the limit of ${limits.bodyTokens}`;
  throw new SourceError('limit', message, tokens.start(first));
}

function blockAt(tokens: Tokens, open: number): Block {
  const close = tokens.partner(open);
  return new LazyBlock(
    tokens.range(open, close),
    () => parseStatements(tokens, open + 1, close - 1),
    (word) => tokens.has(open, close, word),
  );
}

export const parseBody: BodyParser = (tokens, first, last, as) => {
  if (as === 'block') return blockAt(tokens, first);
  checkLength(tokens, first, last);
  const parsed = new ParsedTokens(tokens, first, last, 'variableInitializer');
  return new StatementBuilder(parsed).expression(parsed.root);
};

const CHOICES = new Set(['blockStatement', 'statement', 'statementWithoutTrailingSubstatement', 'forStatement']);

/** Turns java-parser's statements into our tree. */
class StatementBuilder extends ExpressionBuilder {
  block(node: Cst): Block {
    return blockAt(this.parsed.tokens, this.parsed.first(node));
  }

  protected readerAt(token: number): OutlineReader {
    return new OutlineReader(this.parsed.tokens, token, parseBody);
  }

  protected variables(declaration: Cst): Variable[] {
    const head = this.reader(declaration);
    const modifiers = head.modifiers();
    const shared = head.type();
    const { start } = this.parsed.range(declaration);
    return all(one(declaration, 'variableDeclaratorList'), 'variableDeclarator').map((declarator) => {
      const reader = this.reader(declarator);
      const name = reader.name();
      const type = unlessVar(reader.dimensions(copyOfType(shared)));
      const value = optional(declarator, 'variableInitializer');
      const { end } = this.parsed.range(declarator);
      return { kind: 'variable', start, end, name, modifiers, type, initializer: value && this.expression(value) };
    });
  }

  protected switch(node: Cst): Switch {
    const block = one(node, 'switchBlock');
    const selector = this.expressions(node)[0];
    const cases = all(block, 'switchBlockStatementGroup').map((part) => this.case(part));
    return { kind: 'switch', ...this.parsed.range(node), selector, cases };
  }

  private case(node: Cst): Case {
    const label = one(node, 'switchLabel');
    const { tokens } = this.parsed;
    const isRule = tokens.text(this.parsed.last(label) + 1) === '->';
    const statements = this.statements(optional(node, 'blockStatements'));
    if (isRule && statements.length > 1) throw tokens.unexpected(tokens.indexAt(statements[1].start));
    return {
      kind: 'case',
      ...this.parsed.range(node),
      labels: [
        ...this.parsed
          .leaves(label, 'Null')
          .map((at): Expression => ({ kind: 'literal', ...tokens.range(at, at), text: 'null' })),
        ...all(label, 'caseConstant').map((constant) => this.expression(constant)),
        ...all(label, 'casePattern').map((pattern) => this.pattern(pattern)),
      ],
      isDefault: label.children.Default !== undefined,
      guard: this.expressions(optional(label, 'guard'))[0],
      isRule,
      statements,
    };
  }

  statements(list: Cst | undefined): Statement[] {
    return all(list, 'blockStatement').map((node) => this.statement(node));
  }

  private statement(node: Cst): Statement {
    while (CHOICES.has(node.name)) node = chosen(node);
    if (node.name === 'switchStatement') return this.switch(node);
    const { start, end } = this.parsed.range(node);
    const [expression, second]: (Expression | undefined)[] = this.expressions(node);
    const [body, otherwise] = all(node, 'statement').map((child) => this.statement(child));
    const [label] = this.parsed.leaves(node, 'Identifier').map((at) => this.parsed.tokens.text(at));
    const condition = expression as Expression;
    switch (node.name) {
      case 'block':
        return this.block(node);
      case 'localVariableDeclarationStatement':
        return { kind: 'locals', start, end, variables: this.variables(one(node, 'localVariableDeclaration')) };
      case 'classDeclaration':
      case 'interfaceDeclaration':
        return this.reader(node).localClass();
      case 'emptyStatement':
        return { kind: 'empty', start, end };
      case 'expressionStatement':
        return { kind: 'expression', start, end, expression: this.expression(one(node, 'statementExpression')) };
      case 'labeledStatement':
        return { kind: 'labeled', start, end, label, body };
      case 'ifStatement':
        return { kind: 'if', start, end, condition, then: body, otherwise };
      case 'assertStatement':
        return { kind: 'assert', start, end, condition, detail: second };
      case 'whileStatement':
        return { kind: 'while', start, end, condition, body };
      case 'doStatement':
        return { kind: 'do', start, end, body, condition };
      case 'basicForStatement': {
        const declaration = optional(node, 'forInit', 'localVariableDeclaration');
        const init = declaration ? this.variables(declaration) : this.expressionList(optional(node, 'forInit'));
        return {
          kind: 'for',
          start,
          end,
          init,
          condition: expression,
          update: this.expressionList(optional(node, 'forUpdate')),
          body,
        };
      }
      case 'enhancedForStatement':
        return {
          kind: 'for-each',
          start,
          end,
          variable: this.variables(one(node, 'localVariableDeclaration'))[0],
          iterable: condition,
          body,
        };
      case 'breakStatement':
        return { kind: 'break', start, end, label };
      case 'continueStatement':
        return { kind: 'continue', start, end, label };
      case 'returnStatement': {
        // It also stands in for `yield`, and for the expression of a switch rule.
        const written = this.parsed.tokens.text(this.parsed.first(node));
        if (written === 'return' || written === 'yield') return { kind: written, start, end, expression };
        if (!expression) throw this.parsed.tokens.unexpected(this.parsed.last(node));
        return { kind: 'expression', start: expression.start, end, expression };
      }
      case 'throwStatement':
        return { kind: 'throw', start, end, expression: condition };
      case 'synchronizedStatement':
        return { kind: 'synchronized', start, end, lock: condition, body: this.block(one(node, 'block')) };
      case 'tryStatement':
        return this.try(optional(node, 'tryWithResourcesStatement') ?? node);
      default:
        throw new Error(`unhandled statement ${node.name}`);
    }
  }

  private expressionList(parent: Cst | undefined): Expression[] {
    return all(optional(parent, 'statementExpressionList'), 'statementExpression').map((node) => this.expression(node));
  }

  private try(node: Cst): Try {
    const resources = all(optional(node, 'resourceSpecification', 'resourceList'), 'resource').map(chosen);
    const cleanup = optional(node, 'finally', 'block');
    return {
      kind: 'try',
      ...this.parsed.range(node),
      resources: resources.map((part) =>
        part.name === 'variableAccess' ? this.expression(part) : this.variables(part)[0],
      ),
      body: this.block(one(node, 'block')),
      catches: all(optional(node, 'catches'), 'catchClause').map((clause) => this.catch(clause)),
      finally: cleanup && this.block(cleanup),
    };
  }

  private catch(node: Cst): Catch {
    const head = one(node, 'catchFormalParameter');
    const reader = this.reader(head);
    const modifiers = reader.modifiers();
    const types = reader.separated('|', () => reader.type());
    const parameter: Variable = { kind: 'variable', ...this.parsed.range(head), name: reader.name(), modifiers };
    return { kind: 'catch', ...this.parsed.range(node), types, parameter, body: this.block(one(node, 'block')) };
  }
}
