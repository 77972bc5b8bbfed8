/** How a header that is too long for its line is wrapped. */
const { report } = require('../support/cli');
const { read, scratch } = require('../support/files');
const { catching } = require('../support/samples');

const TYPES = ['IllegalStateException', 'SecurityException', 'ClassCastException', 'ArithmeticException', 'Error'];
const width = (columns) => ({ '.editorconfig': `[*]\nmax_line_length = ${columns}\n` });
const checkstyle = (modules) => `<module name="Checker"><module name="TreeWalker">${modules}</module></module>`;
const lineLength = (max) => `<module name="LineLength"><property name="max" value="${max}"/></module>`;
const formatter = (name) => `org.eclipse.jdt.core.formatter.${name}`;

function header(settings, members = '') {
  const folder = scratch({ ...settings, 'src/A.java': catching(TYPES, '', { members }) });
  expect(report(folder, ['--write']).errors).toEqual([]);
  return /^ *\} catch \([^)]*\) \{/m.exec(read(folder, 'src/A.java'))[0].split('\n');
}

const FILLED = [
  '        } catch (IllegalStateException | SecurityException',
  '                | ClassCastException | ArithmeticException | Error e) {',
];
const BAR_LAST = [
  '        } catch (IllegalStateException | SecurityException |',
  '                ClassCastException | ArithmeticException | Error e) {',
];
const ONE_LEVEL = [FILLED[0], FILLED[1].slice(4)];

test.each([
  ['.editorconfig', width(72), FILLED],
  ['Checkstyle', { 'checkstyle.xml': checkstyle(lineLength(72)) }, FILLED],
  ['the stricter of two', { ...width(200), 'config/checkstyle/checkstyle.xml': checkstyle(lineLength(72)) }, FILLED],
  [
    'the Checkstyle file that the POM names',
    {
      'pom.xml':
        '<project><build><sourceDirectory>src</sourceDirectory><plugins><plugin><artifactId>maven-checkstyle-plugin</artifactId><configuration><configLocation>rules/ours.xml</configLocation></configuration></plugin></plugins></build></project>',
      'rules/ours.xml': checkstyle(lineLength(72)),
    },
    FILLED,
  ],
  [
    "Checkstyle's rule for operators",
    {
      'checkstyle.xml': checkstyle(
        `${lineLength(72)}<module name="OperatorWrap"><property name="option" value="eol"/></module>`,
      ),
    },
    BAR_LAST,
  ],
  [
    "Eclipse's settings",
    {
      '.project': '<projectDescription/>',
      '.settings/org.eclipse.jdt.core.prefs': `${formatter('lineSplit')}=72\n${formatter('continuation_indentation')}=1\n`,
    },
    ONE_LEVEL,
  ],
  [
    'an exported Eclipse profile',
    { 'formatter.xml': `<profiles><profile><setting id="${formatter('lineSplit')}" value="72"/></profile></profiles>` },
    FILLED,
  ],
  [
    "the project's own unions",
    { ...width(72), 'src/B.java': 'class B { void f() {\n  try {\n  } catch (Error |\n      Exception e) {}\n} }' },
    BAR_LAST,
  ],
  [
    'Prettier',
    { '.prettierrc': '{ printWidth: 72, tabWidth: 4 }' },
    [
      '        } catch (',
      ...TYPES.map((type, i) => `            ${i ? '| ' : ''}${type}${i === 4 ? ' e' : ''}`),
      '        ) {',
    ],
  ],
])('follows %s', (_, settings, expected) => {
  expect(header({ 'build.xml': '<project/>', ...settings })).toEqual(expected);
});

test("continues with the file's own indent", () => {
  expect(header(width(72), '    int sum = 1\n        + 2;\n')).toEqual(ONE_LEVEL);
});
