/** A Gradle script, in Groovy or Kotlin, as tokens in nested brackets. Comments are dropped. */

export interface Token {
  kind: 'word' | 'number' | 'string' | 'symbol';
  /** For a string, what is between the quotes. */
  text: string;
  /** Where `text` starts. */
  start: number;
  startsLine: boolean;
  /** Set for a string in which `$name` and `${…}` stand for values. */
  isTemplate?: boolean;
}

export interface Group {
  kind: '(' | '[' | '{';
  items: Item[];
  start: number;
  startsLine: boolean;
}

export type Item = Token | Group;

const WORD = /[\p{L}_$][\p{L}\p{N}_$]*|`[^`\r\n]*`/uy;
const NUMBER = /\d\w*(?:\.\d\w*)*/y;
const SYMBOL = /[?*]\.|\?:|->|::|&&|\|\||[-+*/=!<>]=|=~|<<|[^]/y;
const QUOTE = /"""|'''|["']|\$\//y;
/** Deeper brackets are read as plain symbols, which keeps a damaged script from exhausting the stack. */
const DEEPEST = 200;

export function readTokens(text: string, isKotlin: boolean): Item[] {
  let at = text.startsWith('#!') ? text.search(/[\r\n]|$/) : 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  };

  /** Kotlin's block comments nest. */
  function skipComment(): void {
    for (let depth = 1; depth > 0 && at < text.length;) {
      if (take(/\*\//y)) depth--;
      else if (isKotlin && take(/\/\*/y)) depth++;
      else at++;
    }
  }

  function stringAfter(open: string, depth: number): Omit<Token, 'startsLine'> {
    const close = open === '$/' ? '/$' : open;
    const isTemplate = !open.startsWith("'");
    const hasEscapes = open !== '$/' && !(isKotlin && open === '"""');
    const isOneLine = open === '"' || open === "'";
    const start = at;
    while (at < text.length && !text.startsWith(close, at) && !(isOneLine && /[\r\n]/.test(text[at]))) {
      if (isTemplate && depth < DEEPEST && take(/\$\{/y)) itemsUntil('}', depth + 1);
      else at += hasEscapes && text[at] === '\\' ? 2 : 1;
    }
    const content = text.slice(start, at);
    if (text.startsWith(close, at)) at += close.length;
    return { kind: 'string', text: content, start, isTemplate };
  }

  /** In Groovy a slash starts a string wherever no value stands before it that it could divide. */
  const maySlashStartString = (previous: Item | undefined): boolean =>
    !isKotlin && (!previous || previous.kind === 'symbol' || (text[at - 1] === ' ' && /\S/.test(text[at + 1] ?? '')));

  function itemsUntil(close: string, depth: number): Item[] {
    const items: Item[] = [];
    for (let startsLine = true; at < text.length;) {
      const blank = take(/(?:\s|\\\r?\n|\/\/.*)+/y);
      if (blank || take(/\/\*/y)) {
        if (blank) startsLine ||= /(?<!\\\r?)[\r\n]/.test(blank);
        else skipComment();
        continue;
      }
      const start = at;
      const quote = take(QUOTE) ?? (maySlashStartString(items.at(-1)) ? take(/\/(?=.*\/)/y) : undefined);
      const word = quote ? undefined : take(WORD);
      const number = (quote ?? word) ? undefined : take(NUMBER);
      if (quote) items.push({ ...stringAfter(quote, depth), startsLine });
      else if (word) items.push({ kind: 'word', text: word.replaceAll('`', ''), start, startsLine });
      else if (number) items.push({ kind: 'number', text: number, start, startsLine });
      else {
        const symbol = take(SYMBOL) ?? '';
        if (symbol === close) break;
        if ((symbol === '(' || symbol === '[' || symbol === '{') && depth < DEEPEST)
          items.push({ kind: symbol, items: itemsUntil(')]}'['([{'.indexOf(symbol)], depth + 1), start, startsLine });
        else items.push({ kind: 'symbol', text: symbol, start, startsLine });
      }
      startsLine = false;
    }
    return items;
  }

  return itemsUntil('', 0);
}

export const isGroup = (item: Item): item is Group => 'items' in item;

/** Whether an item is one of some words or symbols. */
export const is = (item: Item | undefined, ...texts: string[]): boolean =>
  (item?.kind === 'word' || item?.kind === 'symbol') && texts.includes(item.text);

/** The tokens at any depth, without those in blocks. */
export const tokensIn = (items: Item[]): Token[] =>
  items.flatMap((item) => (isGroup(item) ? (item.kind === '{' ? [] : tokensIn(item.items)) : item));

export const stringsIn = (items: Item[]): Token[] => tokensIn(items).filter(({ kind }) => kind === 'string');

/** The stretches between the occurrences of a symbol. */
export function split(items: Item[], symbol: string): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (is(item, symbol)) parts.push([]);
    else parts[parts.length - 1].push(item);
  }
  return parts;
}
