const path = require('node:path');
const fc = require('fast-check');
const { FileList } = require('../../src/run/find/file-list');

// `-` and `.` sort before the separator, and the others after it.
const name = fc.constantFrom('a', 'a-b', 'a.b', 'a0', 'B', 'b');
const folder = fc.array(name, { maxLength: 3 }).map((parts) => path.sep + parts.join(path.sep));
const files = fc.array(
  name.map((each) => `${each}.java`),
  { maxLength: 4 },
);

test('files come in the order of their whole paths, each once, however they were added', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(folder, files), { maxLength: 30, size: 'max' }), (added) => {
      const list = new FileList();
      for (const [location, names] of added) list.add(location, () => names);
      const paths = new Set(added.flatMap(([location, names]) => names.map((each) => path.join(location, each))));
      expect([...list]).toEqual([...paths].sort());
      expect(list.count()).toBe(paths.size);
    }),
    { seed: 1, numRuns: 300 },
  );
});
