import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import { attempt, Refusal } from '../core/refusal.ts';
import { OptionRefusal } from './cell.ts';
import { Fault } from './fault.ts';
import type { Path } from './option-roles.ts';
import { SPECIAL_SPACE, withPlainSpaces } from './yaml-spaces.ts';

const QUOTE_IT =
  'text that holds ": " or " #", or starts with a sign such as * or [, needs single quotes or |';
const ADVICE: Record<string, string> = {
  BLOCK_AS_IMPLICIT_KEY: QUOTE_IT,
  UNEXPECTED_TOKEN: QUOTE_IT,
  BAD_SCALAR_START: QUOTE_IT,
  BAD_DQ_ESCAPE: 'put TeX in single quotes, not double',
};

/** The line of the option at `path`, or of the nearest thing that holds it. */
export type LineOf = (path: Path) => number;

/**
 * Reads a block of YAML that starts at `firstLine` of its file, and passes it to `read`. Every
 * scalar stays text, so that no decimal loses a digit.
 */
export function readYaml<T>(source: string, firstLine: number, read: (data: unknown) => T) {
  const lineCounter = new LineCounter();
  const yaml = withPlainSpaces(source);
  const document = parseDocument(yaml, {
    schema: 'failsafe',
    lineCounter,
    prettyErrors: false,
    logLevel: 'error',
  });
  const lineAt = (offset: number) => firstLine + Math.max(lineCounter.linePos(offset).line - 1, 0);
  function fault(reason: string, line: number): Fault {
    const column = yaml.split('\n')[line - firstLine]?.search(SPECIAL_SPACE) ?? -1;
    const cause = `; column ${column + 1} has a no-break or other special space, so try a plain one`;
    return new Fault(column < 0 ? reason : reason + cause, line);
  }
  const [error] = document.errors;
  if (error) {
    const fence = /^(```|~~~)/m.exec(yaml);
    if (fence)
      throw new Fault(
        `${fence[0]} is a Markdown fence, not YAML: remove this line and its partner`,
        lineAt(fence.index),
      );
    const advice = ADVICE[error.code] ? ` (${ADVICE[error.code]})` : '';
    throw fault(error.message + advice, lineAt(error.pos[0]));
  }
  visit(document, {
    Alias(_, { range }) {
      throw new Fault(`aliases are not allowed (${QUOTE_IT})`, lineAt(range?.[0] ?? 0));
    },
  });

  const lineOf: LineOf = (path) => {
    let node: unknown = document.contents;
    let offset = 0;
    for (const key of path) {
      const pair = isMap(node)
        ? node.items.find((item) => isScalar(item.key) && item.key.value === key)
        : undefined;
      const start = pair?.key ?? (isSeq(node) ? node.items[Number(key)] : undefined);
      // The schema may add a level that the file leaves out, as for a list of one.
      if (!isNode(start)) continue;
      offset = start.range?.[0] ?? offset;
      node = pair ? pair.value : start;
    }
    return lineAt(offset);
  };

  const value = attempt(() => read(document.toJS() ?? {}));
  if (value instanceof Refusal) {
    throw fault(value.message, lineOf(value instanceof OptionRefusal ? value.path : []));
  }
  return { value, lineOf };
}

/** Names with their values, as they were typed. */
export function readFields(source: string): Record<string, unknown> {
  const { value } = readYaml(source, 1, (data) => data || {});
  if (typeof value !== 'object' || Array.isArray(value))
    throw new Fault('there must be a list of names with values', 1);
  return value as Record<string, unknown>;
}
