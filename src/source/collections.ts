/** Computes a value on first use. */
export function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

/** Remembers the result for each key, or for the `capacity` keys used last. */
export function memo<K, V>(compute: (key: K) => V, capacity = Infinity): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    const isKnown = known.has(key);
    const value = isKnown ? (known.get(key) as V) : compute(key);
    if (isKnown && capacity === Infinity) return value;
    known.delete(key);
    known.set(key, value);
    if (known.size > capacity) known.delete(known.keys().next().value as K);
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
