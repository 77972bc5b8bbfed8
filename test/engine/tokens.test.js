const { Tokens } = require('../../src/java/reading/tokens');
const { translate } = require('../../src/java/reading/unicode-escapes');

const tokensOf = (text) => new Tokens(translate(text));

const rowsOf = (tokens) => Array.from({ length: tokens.count + 2 }, (_, i) => [tokens.text(i), tokens.after(i)]);

test.each([1, 30_000])('tokens owe nothing to the %i calls that were read before or after them', (count) => {
  const calls = 'f(a);'.repeat(count);
  const [earlier, tokens, later] = [calls, 'a b [ c ]', calls].map(tokensOf);
  expect(rowsOf(tokens)).toEqual([
    ['a', 1],
    ['b', 2],
    ['[', 5],
    ['c', 4],
    [']', 5],
    ['', 6],
    ['', 7],
  ]);
  for (const each of [earlier, later]) expect(each.within({ start: 0, end: calls.length }).join('')).toBe(calls);
});
