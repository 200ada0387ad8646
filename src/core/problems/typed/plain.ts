import { CONSTANTS } from '../../expression/tree.ts';
import { LIMITS } from '../../limits.ts';
import { Refusal } from '../../refusal.ts';
import { plainPrimes } from '../formula.ts';
import { TOO_MANY_EQUATIONS } from '../problem.ts';
import { asProduct } from './advice.ts';
import { languageOf } from './code/lines.ts';
import { readCode } from './code/problem.ts';
import { namedInitialValues, unknownsWithArguments } from './passes/arguments.ts';
import { primesOnly } from './passes/derivatives.ts';
import { warnOfDoubts } from './passes/doubts.ts';
import { differentiated, expand, nameComponents } from './passes/expand.ts';
import { findIndependent, inTime } from './passes/independent.ts';
import { isLatex, withoutLatex } from './passes/latex.ts';
import { plainPhrases } from './passes/phrases.ts';
import { headOf, isBuiltIn, pieces, replaceWords, rewrite, words } from './pieces.ts';
import type { Piece, Report } from './pieces.ts';

/** Room for the equations, their initial values and their exact solutions. */
const MOST_STATEMENTS = 4 * LIMITS.equations;

/** Undoes what word processors and web pages do to a text. No line moves. */
const plainCharacters = (text: string) =>
  text
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00ad\u200b-\u200d\u2060-\u2062\ufeff]/g, '')
    .replace(/[^\S\n\t]/g, ' ')
    .replace(/^ *```.*/gm, '')
    .replace(/[−–—]/g, '-')
    .replace(/⩽/g, '≤')
    .replace(/‴/g, "'''")
    .replace(/[₀-₉\u{1d400}-\u{1d7ff}\uff01-\uff5eℎ]/gu, (x) => x.normalize('NFKC'))
    .replace(/√(\p{L}+[\d_][\p{L}\d_]*)/gu, '√($1)');

/** Refuses at once what would keep the passes busy for long. */
function checkSize(text: string): void {
  const lines = text.replace(/#.*/g, '').split('\n');
  if (lines.filter((line) => line.trim()).length > MOST_STATEMENTS)
    throw new Refusal(TOO_MANY_EQUATIONS);
  const k = lines.findIndex((line) => /\p{L}[\p{L}\d_]{200}/u.test(line));
  if (k >= 0) throw new Refusal('a name may have at most 200 characters', `line ${k + 1}`);
}

/** In LaTeX each letter is a name, so ty is a product. */
function separateLetters(all: Piece[], report: Report, time = 't'): Piece[] {
  const heads = all.flatMap(({ text }) =>
    /^[^ ]+ ?=|^[^ (]+\(/.test(text) ? headOf(text).name : [],
  );
  const unknowns = [...differentiated(all)];
  const named = new Set(
    [...heads, ...unknowns].filter(
      (x) =>
        x.length === 1 || !unknowns.includes(x) || all.some(({ text }) => text.startsWith(`${x}(`)),
    ),
  );
  const isKnown = (x: string) => named.has(x) || [time, 't', 'x', 'i', ...CONSTANTS].includes(x);
  return rewrite(all, report, (text) =>
    replaceWords(text, (word) =>
      isKnown(word) || isBuiltIn(word) ? word : (asProduct(word, isKnown) ?? word),
    ),
  );
}

/** The statements of a text, with primes for derivatives, and the independent variable that it names. */
export function statementsOf(typed: string, report: Report) {
  const text = plainCharacters(typed);
  checkSize(text);
  const language = languageOf(text);
  const hasLatex = !language && isLatex(text);
  let all = language
    ? readCode(text, language, report)
    : pieces(
        plainPrimes(
          hasLatex
            ? withoutLatex(text)
            : text
                .replace(/^ *%.*|(^| )\/\/ *[a-z]{3}.*/gim, '')
                .replace(/\b(np|numpy|math)\.(?=[a-z])(array\b)?/g, ''),
        ),
      );
  if (all.length > MOST_STATEMENTS) throw new Refusal(TOO_MANY_EQUATIONS);
  const derivatives = primesOnly(all, report);
  all = nameComponents(plainPhrases(derivatives.pieces, report), report);
  if (hasLatex) all = separateLetters(all, report, derivatives.variables[0]?.text);
  if (!language) warnOfDoubts(all, report);
  return { all, independent: findIndependent(all, derivatives.variables, report) };
}

/** Rewrites statements in the plain form: scalar formulas in t, with no functions of their own. */
export function plainForm(all: Piece[], independent: string, report: Report): Piece[] {
  const timed = namedInitialValues(inTime(all, independent, report));
  const plain = expand(unknownsWithArguments(timed, report), report);
  if (plain.length > MOST_STATEMENTS) throw new Refusal(TOO_MANY_EQUATIONS);
  for (const { text, line } of independent === 't' ? [] : plain) {
    if (!words(text).includes(independent)) continue;
    report.complain(
      line,
      `${independent} is used here, but the independent variable is t: write t in its place, or give it another name`,
    );
  }
  return plain;
}
