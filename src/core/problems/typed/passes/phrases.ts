import { splitOutside } from '../../../expression/brackets.ts';
import { Refusal } from '../../../refusal.ts';
import { headOf, INSIDE, items, NAME, rewrite, sides, whole } from '../pieces.ts';
import type { Piece, Report } from '../pieces.ts';
import { nestedLists } from './brackets.ts';

/** Words that join statements. A name such as `on` is still free, since one that has a value joins nothing. */
const JOINT =
  /(?:^| )(?:and|with|where|for|on|over|given|subject to|such that|if(?!.* else ))(?: the)?(?: (?:initial (?:conditions?|values?)|interval|step size))?:? (?![-+*/^=]|in\b)(?=.*[=<≤>≥[(∈]|.* to )/;
const OPENING =
  /^(?:(?:solve|consider|let|the|initial[ -]value problem|problem|equation|system|ivp|ode|ics?|initial (?:conditions?|values?)|interval)(?: ?:|(?= (?![-+*/^=(]|in\b))|$) ?|\(?[a-z\d]\) |\d\. (?=\p{L}+'))+/iu;

/** A word or sign between two comparisons of a choice, as in t > 1 and t < 2 ? 1 : 0, joins no statements. */
const CONNECTIVE =
  /(?<=[<>≤≥][^?:]*)(?: (and|or|\|\|) | ?(&&) ?)(?=[^?:=]*[<>≤≥][^?:]*(?:\?|\)| else ))/g;
const withConnectives = (text: string) =>
  text.replace(CONNECTIVE, (_, word?: string) => (word === 'or' || word === '||' ? ' ∨ ' : ' ∧ '));

const RANGES: [RegExp, string][] = [
  [whole`(${NAME}) from (.+) to (.+)`, '$1 in [$2, $3]'],
  [whole`from (${NAME}) ?= ?(.+) to (?:\1 ?= ?)?(.+)`, '$1 in [$2, $3]'],
  [whole`(${NAME}) ?= ?(.+) to (.+)`, '$1 in [$2, $3]'],
  [whole`([tx]) ?= ?([^:?]+):(?:[^:]+:)?([^:]+)`, '$1 in [$2, $3]'],
  [whole`([^=?<≤]+?) ?(?:<=|≤|<) ?(${NAME}) ?(?:<=|≤|<) ?([^=?<≤]+)`, '$2 in [$1, $3]'],
  [whole`(${NAME}) ?(?:\bin\b|∈) ?[\[(](.*,.*)[\])]`, '$1 in [$2]'],
  [whole`(${NAME}) ?(?:\bin\b|∈) ?(.*)`, '$1 in $2'],
  [whole`t ?= ?(\[.*\]|.*(?:\.\.|…).*)`, 't in $1'],
  [whole`([xsz]) ?= ?([^\[]*(?:\.\.|…).*)(?<! in .*)`, '$1 in $2'],
  [whole`(?:([txs])_?span|(?:t_?range|span|interval)) ?= ?[\[(](.*,.*)[\])]`, '$1 in [$2]'],
  [whole`from (.+) to (.+)`, ' in [$1, $2]'],
  [whole`\[([^=]*,[^=]*)\]`, ' in [$1]'],
  [whole`(${NAME}'*) ?= ?(.+) (?:when|at) ${NAME} ?= ?(.+)`, '$1($3) = $2'],
  [whole`(.*?) ?∈ ?(.*)`, '$1 in $2'],
];

const CALL = whole`${NAME} ?\(${INSIDE}\)`;

/** x(0) = y(0) = 1 gives both the value. y′ = f(t, y) = t + y defines f on the way. */
function unchained(text: string): string[] {
  const isSign = (k: number) =>
    text[k] === '=' && !/[<>=]/.test(text[k - 1] ?? '=') && text[k + 1] !== '=';
  const links = splitOutside(text, isSign).map((link) => link.trim());
  const last = links.pop() ?? '';
  if (links.length < 2) return [text];
  const isDefinition = links.length === 2 && CALL.test(links[1]) && !CALL.test(links[0]);
  return links.map((link, i) => `${link} = ${isDefinition && i === 0 ? links[1] : last}`);
}

/** (x(0), y(0)) = (1, 2) is two statements. */
function unpaired(text: string): string[] {
  const [lefts, rights = []] = sides(text).map((side = '') => {
    const [, inside = ''] = whole`\((${INSIDE})\)`.exec(side) ?? /^\[([^[\]]*)\]$/.exec(side) ?? [];
    return items(inside);
  });
  const isPaired = lefts.length > 1 && lefts.length === rights.length;
  return isPaired ? lefts.map((left, i) => `${left} = ${rights[i]}`) : [text];
}

/** Takes away the words of a sentence, and spells every interval as `t in [a, b]`. */
export function plainPhrases(all: Piece[], report: Report): Piece[] {
  const values = new Set(all.flatMap(({ text }) => (sides(text)[1] ? headOf(text).name : [])));
  const constants = new Set(all.map(({ text }) => sides(text)[0]));
  return rewrite(all, report, (typed, line) =>
    withConnectives(typed)
      .replace(/(?<!\.)\.$/, '')
      .replace(/:=/g, '=')
      .replace(/(?<!\b(?:points|grid)\b.*) (?=from )(?<=[=<].*)/, ' for ')
      .split(
        /^grid\b/.test(typed) || constants.has(JOINT.exec(typed)?.[0].trim() ?? '=') ? /$^/ : JOINT,
      )
      .map((part) => part.trim().replace(OPENING, ''))
      .filter((part) => part && !/^(and|with|where|for|subject to)$/.test(part))
      .flatMap((part) => {
        const text = nestedLists(part);
        if (text.includes('%')) {
          throw new Refusal(
            '"%" cannot be read: a comment starts with #, and a remainder is mod(a, b)',
          );
        }
        if (/∂/.test(text)) {
          throw new Refusal(
            "only ordinary derivatives of the unknowns can be read, as in dy/dt or y'",
          );
        }
        if (/[,<≤] ?=? ?\+?(∞|inf|infty)[\]) ]*$/.test(text)) {
          throw new Refusal('a run needs a finite interval, as in t in [0, 10]');
        }
        const [, name, start] = whole`(${NAME}) ?(?:>=|≥|>) ?([^=?<>]+)`.exec(text) ?? [];
        if (name && !values.has(name)) {
          report.warn(
            line,
            `${text} gives no end, so it is not used. Write an interval, as in ${name} in [${start}, 10]`,
          );
          return [];
        }
        const [pattern, plain] = RANGES.find(([candidate]) => candidate.test(text)) ?? [];
        if (pattern && plain) return text.replace(pattern, plain);
        return items(text).length === 1 ? unchained(text).flatMap(unpaired) : text;
      }),
  );
}
