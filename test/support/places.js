/**
 * Finds the places in the source that refuse a change, with no list of files or functions to keep up.
 *
 * An objection is an object with a `reason` and a `detail`. A place is a literal of one, or a call of a function that
 * builds one for its caller. That is a function with a place in it, which takes words for the message or always
 * returns an objection.
 */
const path = require('node:path');
const ts = require('typescript');

const FIELDS = ['reason', 'detail'];

const isObjectionLiteral = (node) =>
  ts.isObjectLiteralExpression(node) &&
  FIELDS.every((field) => node.properties.some(({ name }) => name?.getText() === field));

/** The nearest function around a node that can be called by a name. */
const ownerOf = (node) =>
  ts.findAncestor(
    node,
    (each) => ts.isFunctionLike(each) && (each.name !== undefined || ts.isVariableDeclaration(each.parent)),
  );

function nodesIn(root, isWanted, found = []) {
  if (isWanted(root)) found.push(root);
  ts.forEachChild(root, (child) => void nodesIn(child, isWanted, found));
  return found;
}

/** Gives each place in the modules that a TypeScript file imports: its `file`, `start`, `end`, and a `name` to show. */
function placesFrom(entry, root) {
  // Only the project's own declarations matter, and the standard library would take seconds to read.
  const program = ts.createProgram([entry], { noLib: true, types: [], strict: true, module: ts.ModuleKind.Preserve });
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile);

  const calleeOf = ({ expression }) => {
    const symbol = checker.getSymbolAtLocation(expression);
    const { valueDeclaration } =
      (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol) ?? {};
    return valueDeclaration?.initializer ?? valueDeclaration;
  };
  const isBuilder = (owner) => {
    const result = checker.getSignatureFromDeclaration(owner).getReturnType();
    return (
      FIELDS.every((field) => result.getProperty(field)) ||
      owner.parameters.some((parameter) => checker.getTypeAtLocation(parameter).flags & ts.TypeFlags.String)
    );
  };
  const callsOf = (owner) => {
    const name = (owner.name ?? owner.parent.name).getText();
    const mayCall = (node) => ts.isCallExpression(node) && (node.expression.name ?? node.expression).text === name;
    return files
      .filter(({ text }) => text.includes(name))
      .flatMap((file) => nodesIn(file, mayCall))
      .filter((call) => calleeOf(call) === owner);
  };

  const places = new Set(files.flatMap((file) => nodesIn(file, isObjectionLiteral)));
  const seen = new Set([undefined]);
  for (const place of places) {
    const owner = ownerOf(place);
    if (!seen.has(owner) && isBuilder(owner)) callsOf(owner).forEach((call) => places.add(call));
    seen.add(owner);
  }
  return [...places].map((node) => {
    const file = node.getSourceFile();
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
    return {
      file: path.resolve(file.fileName),
      start: node.getStart(),
      end: node.end,
      name: `${path.relative(root, file.fileName)}:${line + 1}:${character + 1}`,
    };
  });
}

module.exports = { placesFrom };
