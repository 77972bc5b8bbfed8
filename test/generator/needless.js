/** A grammar of clauses that only rethrow, above and within others. */
const { inMethod, nest, programOf, STEPS } = require('./nests');

function statement(dice, release) {
  const { pick, oneIn } = dice;
  const leaf = (local) => {
    const { text, thrown } = pick(...STEPS, ...STEPS.slice(1));
    return { text: oneIn(2) ? `int ${local()} = 1;\n${text}` : text, thrown };
  };
  const handler = (e) =>
    pick(
      ...Array(5).fill({ text: `throw ${e};\n`, rethrows: true }),
      { text: `throw (${e});\n`, rethrows: true },
      { text: `throw ${e}; // about rethrow in ${e.slice(1)}\n`, rethrows: true },
      { text: `log("seen");\nthrow ${e};\n`, rethrows: true },
      { text: 'log("handled");\n' },
      { text: 'return "failed";\n' },
    );
  return inMethod(dice, nest(dice, release, { leaf, handler }));
}

const needlessProgram = (dice, release, count) =>
  programOf(
    'needless-catch',
    Array.from({ length: count }, () => statement(dice, release)),
  );

module.exports = { needlessProgram };
