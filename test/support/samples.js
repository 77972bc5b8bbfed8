/** Small sources that many tests share. */

const wrap = (name, members, head) => `${head}class ${name} {\n${members}}\n`;

const method = (name, clauses) =>
  `    void ${name}() {\n        try {\n            System.gc();\n${clauses}        }\n    }\n`;

const clause = (type, body = 'System.exit(1);') => `        } catch (${type} e) {\n            ${body}\n`;

const TWO = clause('IllegalStateException') + clause('SecurityException');
const ONE = clause('IllegalStateException | SecurityException');

/** A class with one merge in it, and the same class afterwards. */
const mergeable = (name = 'A', head = '') => wrap(name, method('run', TWO), head);
const merged = (name = 'A', head = '') => wrap(name, method('run', ONE), head);

/** A class with one method for each flag, merged where the flag is true. */
const partlyMerged = (name, ...flags) =>
  wrap(name, flags.map((flag, i) => method(`run${i}`, flag ? ONE : TWO)).join(''), '');

/** A class that catches each of some types with the same body. */
const catching = (types, body, { head = '', members = '', name = 'A' } = {}) =>
  wrap(name, members + method('run', types.map((type) => clause(type, body)).join('')), head);

module.exports = { catching, mergeable, merged, partlyMerged };
