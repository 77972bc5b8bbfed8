const fc = require('fast-check');

/** Seeded choices. An item that is a function is called, so a grammar is lists of functions. */
function diceFor(seed) {
  const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: 1 });
  const below = (limit) => stream.next().value % limit;
  const oneIn = (odds) => below(odds) === 0;
  const pick = (...items) => {
    const item = items[below(items.length)];
    return typeof item === 'function' ? item() : item;
  };
  const times = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, (_, i) => make(i));
  return { below, oneIn, pick, times };
}

module.exports = { diceFor };
