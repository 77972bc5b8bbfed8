import type { Node } from './nodes';
import { unitOf } from './walk';

/**
 * What has been worked out about nodes. It works like a `WeakMap`, but the entries are kept in each node's file. V8's
 * quick collections take the values of a `WeakMap` for live, so one that outlasts the files would have them all copied.
 */
export class Notes<K extends Node, V> {
  get(node: K): V | undefined {
    return this.inFileOf(node).get(node);
  }

  set(node: K, value: V): void {
    this.inFileOf(node).set(node, value);
  }

  private inFileOf(node: K): Map<K, V> {
    const notes = (unitOf(node).notes ??= new WeakMap());
    if (!notes.has(this)) notes.set(this, new Map());
    return notes.get(this) as Map<K, V>;
  }
}
