import { type CST, Lexer, Parser } from 'yaml';

export class PastLimit extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** The parser is driven by hand, so that it stops at a limit and not at the end of the text. */
export function tokensOf(text: string, maxDepth: number, maxTokens = Infinity): CST.Token[] {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let lexemes = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > maxDepth + 2) throw new PastLimit(`nested more than ${maxDepth} deep`, parser.offset);
    if (++lexemes > maxTokens) throw new PastLimit(`more than ${maxTokens} YAML tokens`, parser.offset);
  }
  return [...tokens, ...parser.end()];
}

/** The library runs out of stack at about 800 levels, where V8 may abort the process instead of throwing. */
export const refuseDeepYaml = (text: string): void => void tokensOf(text, 500);
