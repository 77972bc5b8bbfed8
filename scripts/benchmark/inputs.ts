/** Generated inputs whose size can be turned up. */

const numbered = (count: number, line: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => line(n)).join('');

/** One method in ten has a merge. */
export const longFile = (methods: number): string => `import java.io.IOException;
import java.sql.SQLException;

abstract class Sample {
    abstract int load(int key) throws IOException, SQLException;
${numbered(
  methods,
  (n) => `
    int method${n}() {
        try {
            return load(${n});
        } catch (IOException e) {
            throw new IllegalStateException("key ${n}", e);
        } catch (SQLException e) {
            throw new IllegalStateException("${n % 10 === 0 ? 'key' : 'row'} ${n}", e);
        }
    }
`,
)}}
`;

/** One statement whose clauses have five different bodies among them. */
export const wideTry = (clauses: number): string => `class Sample {
${numbered(clauses, (n) => `    static class Failure${n} extends RuntimeException {}\n`)}
    void run(Runnable task) {
        try {
            task.run();
${numbered(clauses, (n) => `        } catch (Failure${n} e) {\n            throw new IllegalStateException("kind ${n % 5}", e);\n`)}        }
    }
}
`;

/** A Maven reactor whose modules each have twenty sources, one with a merge, and depend on the first and on the one before. */
export function mavenModules(count: number): Record<string, string> {
  const named = (artifact: string): string =>
    `<groupId>shop</groupId><artifactId>${artifact}</artifactId><version>1</version>`;
  const files: Record<string, string> = {
    'pom.xml': `<project>${named('top')}<modules>${numbered(count, (n) => `<module>m${n}</module>`)}</modules></project>`,
  };
  for (let n = 0; n < count; n++) {
    const used = [...new Set([0, n - 1])].filter((other) => other >= 0 && other < n && (other === 0 || n % 10 > 0));
    const dependencies = used.map((other) => `<dependency>${named(`m${other}`)}</dependency>`).join('');
    files[`m${n}/pom.xml`] =
      `<project><parent>${named('top')}</parent><artifactId>m${n}</artifactId><dependencies>${dependencies}</dependencies></project>`;
    for (let i = 0; i < 20; i++) {
      const source = longFile(10).replace('class Sample', `class Sample${i}`);
      files[`m${n}/src/main/java/m${n}/Sample${i}.java`] =
        `package m${n};\n\n${i === 0 ? source : source.replace('"key 0"', '"row 0"')}`;
    }
  }
  return files;
}
