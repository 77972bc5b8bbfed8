/** A grammar of calls that name a charset, among clauses that may have nothing else to catch. */
const { inMethod, nest, programOf } = require('./nests');

const NAMES = ['"UTF-8"', '"utf8"', '"latin1"', '"ASCII"', '"UTF-16"', '"UnicodeBig"', '"x-utf-16le"', '"Cp1252"'];
const BYTES = 'new byte[] { 65, -61, -87, -1 }';

function statement(dice, release) {
  const { pick, oneIn } = dice;
  const thrown = ['UnsupportedEncodingException'];
  const hasConstant = oneIn(4);
  const name = () => (hasConstant && oneIn(2) ? 'CHARSET' : pick(...NAMES));
  const value = () =>
    pick(
      `"\\u00e9\\ud800".getBytes(${name()}).length`,
      `new String(${BYTES}, ${name()}).hashCode()`,
      `new String("\\u00e9".getBytes(${name()}), 0, 1, ${name()}).hashCode()`,
      `new InputStreamReader(new ByteArrayInputStream(${BYTES}), ${name()}).getEncoding().length()`,
      `URLEncoder.encode("\\u00e9", ${name()}).hashCode()`,
    );
  const leaf = (local) =>
    pick(
      ...Array(4).fill(() => ({ text: `log(${value()});\n`, thrown })),
      ...Array(3).fill((variable = local()) => ({
        text: `int ${variable} = ${value()};\nlog(${variable});\n`,
        thrown,
      })),
      () => ({ text: `log(Charset.forName(${name()}));\n`, thrown: [] }),
      () => ({
        text: `if (size < 0) new PrintWriter("none", ${name()});\n`,
        thrown: [...thrown, 'FileNotFoundException'],
      }),
    );
  const handler = (e, isInLoop) =>
    pick(
      { text: '// cannot happen\n' },
      { text: 'log("handled");\n' },
      { text: `Steps.report(${e});\n` },
      { text: 'return null;\n' },
      { text: 'return "failed";\n' },
      { text: `throw new IllegalStateException(${e});\n` },
      { text: 'throw new SQLException();\n', thrown: ['SQLException'] },
      { text: `log("seen");\nthrow ${e};\n`, rethrows: true },
      { text: `throw ${e};\n`, rethrows: true },
      () => ({ text: `log(${value()});\n`, thrown }),
      ...(isInLoop ? [{ text: 'break;\n' }, { text: 'break;\n' }, { text: 'continue;\n' }] : []),
    );
  const constant = hasConstant ? `final String CHARSET = ${pick(...NAMES)};\n` : '';
  return inMethod(dice, constant + nest(dice, release, { leaf, handler }));
}

const charsetProgram = (dice, release, count) =>
  programOf(
    'standard-charsets',
    Array.from({ length: count }, () => statement(dice, release)),
  );

module.exports = { charsetProgram };
