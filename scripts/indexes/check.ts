/** Checks the shipped index of libraries against each of the real jars: `npm run index:check`. Needs Maven. */
import { keyOf } from '../../src/project/libraries/coordinates';
import { disagreements } from './disagreements';
import { loadIndex } from './files';
import { classesIn, libraryJars } from './jars';

async function main(): Promise<void> {
  const [index, jdk] = ['libraries', 'jdk'].map(loadIndex);
  const unseen = new Set(index.keys());
  const jars = (await libraryJars()).flatMap((library) => library.jars);
  let [compared, faults] = [0, 0];
  for (const jar of jars) {
    const classes = new Map(classesIn(jar.file).map(({ record }) => [record.name, record]));
    for (const [name, real] of classes) {
      const indexed = index.get(name);
      if (!indexed) continue;
      compared++;
      unseen.delete(name);
      for (const fault of disagreements(
        indexed,
        real,
        (other) => jdk.get(other) ?? classes.get(other) ?? index.get(other),
      )) {
        console.log(`${keyOf(jar)}:${jar.version} ${name}: ${fault}`);
        faults++;
      }
    }
  }
  for (const name of unseen) console.log(`${name} is in no jar`);
  console.log(
    `${index.size} classes, ${compared} versions of them in ${jars.length} jars, ${faults + unseen.size} faults`,
  );
  process.exitCode = faults + unseen.size > 0 ? 1 : 0;
}

void main();
