const { folderAt } = require('../../src/classes/containers');
const { SourceReader } = require('../../src/classes/source-reader');
const { scratch } = require('../support/files');

test.each([
  ['Fault', ['A.java', 'B b.java']],
  ['Faulty', ['B b.java']],
  ['ault', []],
  ['Échec', ['C.java']],
  ['C', ['C.java']],
  ['Noted', []],
])('a class %s may be declared in %j', (name, files) => {
  const folder = scratch({
    'A.java': 'class Fault {}',
    'B b.java': 'class Faulty {} enum Fault {}',
    'C.java': 'interface Échec {}',
    'Empty.java': '',
    'notes.txt': 'class Noted {}',
  });
  const reader = new SourceReader((bytes) => bytes.toString());
  expect(reader.search(folderAt(folder), '', name, true, (entry) => entry).sort()).toEqual(files);
});
