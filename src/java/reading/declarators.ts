import type { Locals } from '../tree/nodes';
import type { Tokens } from './tokens';
import { TypeReader } from './type-reader';

/** Where the modifiers and the type, which all variables of a declaration share, are over. */
export function firstNameStart(declaration: Locals, tokens: Tokens): number {
  const reader = new TypeReader(tokens, tokens.indexAt(declaration.start));
  reader.modifiers();
  reader.type();
  return tokens.start(reader.at);
}
