/** The methods of the JDK that take a charset both by name and as a `Charset`, and do the same with either. */
import type { Call, New } from '../../src/java/tree/nodes';
import type { Symbols } from '../../src/symbols/symbols';
import type { Candidate } from '../../src/types/members';
import { isClass, isSameType, simpleName } from '../../src/types/types';
import type { Since } from '../platform';

export interface Overload {
  /** A binary name. */
  owner: string;
  name: string;
  /** The numbers of parameters that it comes with. */
  arities: number[];
  /** The position of the charset, counted from the end. */
  fromEnd: number;
  /** For the overload with a `Charset`, if that is younger than `StandardCharsets`. */
  since?: Since & { java: number };
}

const JAVA_10 = { java: 10, android: 33 };

const row = (owner: string, name: string, arities: number[], since?: Overload['since'], fromEnd = 1): Overload => ({
  owner,
  name,
  arities,
  fromEnd,
  since,
});

/** It has no overload: the constant takes the place of the whole call. */
export const FOR_NAME = row('java.nio.charset.Charset', 'forName', [1]);

const OVERLOADS = [
  FOR_NAME,
  row('java.lang.String', 'getBytes', [1]),
  row('java.lang.String', '<init>', [2, 4]),
  row('java.io.InputStreamReader', '<init>', [2]),
  row('java.io.OutputStreamWriter', '<init>', [2]),
  row('java.io.ByteArrayOutputStream', 'toString', [1], JAVA_10),
  row('java.io.PrintStream', '<init>', [2, 3], JAVA_10),
  row('java.io.PrintWriter', '<init>', [2], JAVA_10),
  row('java.net.URLDecoder', 'decode', [2], JAVA_10),
  row('java.net.URLEncoder', 'encode', [2], JAVA_10),
  row('java.nio.channels.Channels', 'newReader', [2], JAVA_10),
  row('java.nio.channels.Channels', 'newWriter', [2], JAVA_10),
  row('java.util.Formatter', '<init>', [3], { java: 10, android: 'unknown' }, 2),
  row('java.util.Properties', 'storeToXML', [3], { java: 10, android: 'unknown' }),
  row('java.util.Scanner', '<init>', [2], { java: 10, android: 'unknown' }),
];

/** What the source calls it: the class, for a constructor. */
export const wordFor = ({ owner, name }: Overload): string => (name === '<init>' ? simpleName(owner) : name);

export const WORDS = [...new Set(OVERLOADS.map(wordFor)), 'super'];

/** Those that a call may be of, going by its spelling alone. */
export const overloadsLike = (call: Call | New): Overload[] =>
  OVERLOADS.filter(
    (each) =>
      each.arities.includes(call.args.length) &&
      (call.kind === 'new'
        ? each.name === '<init>' && wordFor(each) === call.type.names.at(-1)
        : each.name === (call.name === 'super' ? '<init>' : call.name)),
  );

/** The method that has a `Charset` where this one has a name. */
export function twinOf(target: Candidate, call: Call | New, index: number, symbols: Symbols): Candidate | undefined {
  return symbols.attribution
    .candidates(call)
    .candidates.find(
      ({ parameters }) =>
        parameters.length === target.parameters.length &&
        parameters.every((type, i) =>
          i === index ? isClass(type, FOR_NAME.owner) : isSameType(type, target.parameters[i]),
        ),
    );
}
