import { spawnSync } from 'node:child_process';

export interface Work {
  name: string;
  command: string[];
  home?: string;
  runs: number;
}

export interface Measurement {
  name: string;
  runs: number;
  /** The median. */
  seconds: number;
  /** The largest peak of any run. */
  megabytes: number;
  /** For ratios: the largest peak grows with the number of runs. */
  medianMegabytes: number;
  /** Of the last run. */
  stderr: string;
}

/** Extra certificates make every start of Node slower, which would flatter the ratios to `node -e 0`. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined, NODE_COMPILE_CACHE: undefined };

function once({ name, command, home = process.env.HOME }: Work): Pick<Measurement, 'seconds' | 'megabytes' | 'stderr'> {
  const started = performance.now();
  const run = spawnSync('/usr/bin/time', ['-f', '\n%M', ...command], {
    env: { ...env, HOME: home },
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - started) / 1000;
  if (run.error) throw new Error('the benchmark needs GNU time as /usr/bin/time');
  // An application may hold templates that are not Java, for which the status is 2.
  if (run.status !== 0 && !/^Would change /m.test(run.stderr))
    throw new Error(`${name} failed:\n${run.stderr.slice(-2000)}`);
  return { seconds, megabytes: Number(run.stderr.trim().split('\n').at(-1)) / 1024, stderr: run.stderr };
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

type Measured<Works> = { [Key in keyof Works]: Measurement };

/** Runs whole processes in turns, so that a slow spell of the machine falls on all of them alike. */
export function measure<Works extends Record<string, Work>>(works: Works): Measured<Works> {
  const entries = Object.entries(works).map(([key, work]) => ({
    key,
    work,
    samples: [] as ReturnType<typeof once>[],
  }));
  const rounds = Math.max(...entries.map(({ work }) => work.runs));
  for (let round = 1; round <= rounds; round++) {
    for (const { work, samples } of entries) {
      // Work with fewer runs has them spread over all rounds.
      if (samples.length === Math.round((work.runs * round) / rounds)) continue;
      const sample = once(work);
      samples.push(sample);
      console.error(`${work.name}: ${sample.seconds.toFixed(2)} s`);
    }
  }
  const results = entries.map(({ key, work: { name, runs }, samples }): [string, Measurement] => {
    const peaks = samples.map(({ megabytes }) => megabytes);
    return [
      key,
      {
        name,
        runs,
        seconds: median(samples.map(({ seconds }) => seconds)),
        megabytes: Math.max(...peaks),
        medianMegabytes: median(peaks),
        stderr: samples[runs - 1].stderr,
      },
    ];
  });
  return Object.fromEntries(results) as Measured<Works>;
}
