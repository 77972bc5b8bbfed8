/**
 * In place of chevrotain-allstar's sets of configurations, which copy a stack of states at each step and spell it out
 * as a key. Here each stack exists once, so a number stands for it.
 */
let stacks = 0;

class Stack {
  id = stacks++;
  #longer;

  constructor(rest, top) {
    this.rest = rest;
    this.top = top;
  }

  with(state) {
    let stack = (this.#longer ??= new Map()).get(state);
    if (!stack) this.#longer.set(state, (stack = new Stack(this, state)));
    return stack;
  }
}

export const EMPTY_STACK = new Stack();

export const DFA_ERROR = {};

/** Chevrotain allows no more in one decision. */
const ALTERNATIVES = 256;

export const getATNConfigKey = ({ stack, state, alt }, withAlt = true) =>
  stack.with(state).id * ALTERNATIVES + (withAlt ? alt : 0);

export class ATNConfigSet {
  elements = [];
  #keys = new Set();

  add(config) {
    if (this.#keys.add(getATNConfigKey(config)).size > this.elements.length) this.elements.push(config);
  }

  /** Nothing is added after this. */
  finalize() {
    this.#keys = undefined;
  }

  get size() {
    return this.elements.length;
  }

  get alts() {
    return this.elements.map(({ alt }) => alt);
  }

  get key() {
    return this.elements.map((config) => getATNConfigKey(config)).join();
  }
}
