import { Refusal } from '../refusal.ts';

// KaTeX's `maxExpand` counts expansions but not their length, so two short definitions can multiply
// into millions of tokens. A macro that is a function is handed KaTeX's expander, and through it we
// can count tokens before they are made.

interface Token {
  text: string;
}

/** The part of KaTeX's MacroExpander that is watched. */
interface Expander {
  macros: { get(name: string): { tokens?: Token[] } | undefined };
  future(): Token;
  /** The number of tokens that the next one expands to, or false if it is no macro. */
  expandOnce(expandableOnly?: boolean): number | false;
  consumeArgs(count: number, delimiters?: string[][]): Token[][];
}

/** The start of an environment, with a line break after each argument. */
const UNFINISHED_HEADER = /^\\begin(?:[^\n]{0,20}|align(?:ed)?at\*?\n[^\n]*)$/;
/** `alignat` makes as many columns as it is told to. A command in its name could disguise it. */
const UNBOUNDED_HEADER = /^\\begin(?:[^\n]*\\|align(?:ed)?at\*?\n[^\n]{3})/;

/** A KaTeX macro that prints nothing, and reports every later token of its formula to `spend`. */
export function expansionGuard(spend: (tokens: number) => void): (expander: object) => string {
  let isWatching = false;
  return (expander) => {
    if (!isWatching) watch(expander as Expander, spend);
    isWatching = true;
    return '';
  };
}

function watch(expander: Expander, spend: (tokens: number) => void): void {
  const expandOnce = expander.expandOnce.bind(expander);
  const consumeArgs = expander.consumeArgs.bind(expander);
  let body: Token[] = [];
  let header = '';

  expander.expandOnce = (expandableOnly) => {
    const { text } = expander.future();
    body = expander.macros.get(text)?.tokens ?? [];
    const length = expandOnce(expandableOnly);
    spend(length || 1);
    if (length === false && text !== ' ' && (header || text === '\\begin')) {
      header += text === 'EOF' ? '\n' : text;
      if (UNBOUNDED_HEADER.test(header))
        throw new Refusal('\\begin needs a plain name, and alignat at most 99 pairs of columns');
      if (!UNFINISHED_HEADER.test(header)) header = '';
    }
    return length;
  };

  // Arguments are paid for before they are copied into the body, whose tokens are in reverse order.
  expander.consumeArgs = (count, delimiters) => {
    const args = consumeArgs(count, delimiters);
    body.forEach(({ text }, i) => {
      if (body[i + 1]?.text === '#') spend(args[Number(text) - 1]?.length ?? 0);
    });
    return args;
  };
}
