/** Small projects for the tests of the review page. */
const { catching, mergeable, partlyMerged } = require('../support/samples');

const lines = (...all) => `${all.flat().join('\n')}\n`;

/** The merge at line 4 needs the one at line 5, which makes its handlers equal. */
function nested(isOuterMerged = false, isInnerMerged = false) {
  const [two, one] = ['catch (Error e) {} catch (RuntimeException e) {}', 'catch (Error | RuntimeException e) {}'];
  const inner = (isMerged) => `      try { run(); } ${isMerged ? one : two}`;
  const clauses = isOuterMerged
    ? ['    } catch (IllegalStateException | SecurityException x) {', inner(true)]
    : [
        '    } catch (IllegalStateException x) {',
        inner(isInnerMerged),
        '    } catch (SecurityException x) {',
        inner(true),
      ];
  return lines('class A {', '  void run() {', '    try { run();', clauses, '    }', '  }', '}');
}

const pom = (level) =>
  lines(
    '<project>',
    '  <properties>',
    `    <maven.compiler.source>${level}</maven.compiler.source>`,
    `    <maven.compiler.target>${level}</maven.compiler.target>`,
    '  </properties>',
    '</project>',
  );

/** Merges at lines 5, 14 and 23 of one file, and at line 5 of another. */
const FOUR = { 'A.java': partlyMerged('A', false, false, false), 'B.java': mergeable('B') };

/** With `--unsafe`: three safe changes, an unsafe one in B.java, and skips in C.java and D.java. */
const MODULES = {
  'core/pom.xml': pom(8),
  'core/src/main/java/a/A.java': `package a; ${partlyMerged('A', false, false)}`,
  'core/src/main/java/a/inner/E.java': `package a.inner; ${mergeable('E')}`,
  'web/pom.xml': pom(8),
  'web/src/main/java/B.java': catching(['v.Unknown', 'Error'], 'e.hashCode();', { name: 'B' }),
  'web/src/main/java/C.java': catching(['Error', 'RuntimeException'], 'e = null;', { name: 'C' }),
  'web/src/main/java/D.java': catching(['Error', 'RuntimeException'], 'e = null;', { name: 'D' }),
};

module.exports = { FOUR, lines, MODULES, nested, pom };
