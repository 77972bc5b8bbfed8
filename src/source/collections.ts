/** Computes a value on first use. */
export function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

/** Remembers the result for each key. */
export function memo<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    return value as V;
  };
}

/** Remembers the results for the `capacity` keys used last. */
export function recent<Args extends unknown[], V>(
  capacity: number,
  compute: (...args: Args) => V,
  keyOf: (...args: Args) => string = (...args) => args.join('\0'),
): (...args: Args) => V {
  const known = new Map<string, V>();
  return (...args) => {
    const key = keyOf(...args);
    const value = known.has(key) ? (known.get(key) as V) : compute(...args);
    known.delete(key);
    known.set(key, value);
    if (known.size > capacity) known.delete(known.keys().next().value as string);
    return value;
  };
}

export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) append(groups, keyOf(value), value);
  return groups;
}

export function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** Groups by their size. Equal ones keep their order. */
export const largestFirst = <K, T>(groups: Iterable<[K, T[]]>): [K, T[]][] =>
  [...groups].sort(([, a], [, b]) => b.length - a.length);
