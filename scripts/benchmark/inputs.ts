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
