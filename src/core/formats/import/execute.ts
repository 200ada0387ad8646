import { range } from '../../algebra/field.ts';
import { attempt, Refusal } from '../../refusal.ts';
import { array, transposed, whole, type Value } from './arrays.ts';
import { isMatrix, roleOf } from './candidate.ts';
import { expressionReader, type Program } from './evaluate.ts';
import { refusalAt } from './text.ts';
import { isName, type Token } from './tokens.ts';

/** The array with some entries replaced. It grows to hold them, as in MATLAB. */
function assigned(target: Value, [first, second]: number[][], source: Value): Value {
  const entries = source.rows.flat();
  const rows = target.rows.map((row) => [...row]);
  const columns =
    second ?? (isMatrix(rows) ? range(source.listed ? entries.length : rows[0].length) : undefined);
  const places = first.flatMap(
    (i) => columns?.map((j) => [i, j]) ?? [rows.length > 1 ? [i, 0] : [0, i]],
  );
  if (source.listed && entries.length !== places.length) {
    throw new Refusal(`${entries.length} values are given for ${places.length} places`);
  }
  places.forEach(([i, j], k) => {
    while (rows.length <= i) rows.push([]);
    while (rows[i].length < j) rows[i].push(whole(0, 0));
    rows[i][j] = entries[source.listed ? k : 0];
  });
  return array(rows);
}

function located<T>(line: number, work: () => T): T | Refusal {
  const result = attempt(work);
  return result instanceof Refusal && !result.place ? refusalAt({ line }, result.reason) : result;
}

/** The calls that change an array in place. */
const CHANGES =
  /^(\w+)\.(?:append|extend|insert|reverse|pop|fill|resize)\(|^[\w.]*(?:fill_diagonal|put|copyto)\((\w+)/;

/** The values for several names: as they are listed, or the rows or entries of a single one. */
function unpacked(values: Value[]): Value[] {
  if (values.length > 1) return values;
  const [{ rows }] = values;
  return rows.length > 1
    ? rows.map((row) => array([row]))
    : rows.flat().map((entry) => ({ rows: [[entry]], listed: false }));
}

/** The names that one statement sets, with their values or the reasons why they have none. */
export function execute(statement: Token[], program: Program): [string, Value | Refusal][] {
  let depth = 0;
  const equals = statement.findIndex(({ text }) => {
    depth += Number(text === '(' || text === '[') - Number(text === ')' || text === ']');
    return text === '=' && depth === 0;
  });
  const { line } = statement[0];
  const reader = () => {
    if (equals + 1 === statement.length) throw new Refusal('a value is missing after =');
    return expressionReader(statement.slice(equals + 1), program);
  };
  const read = () => reader().value();
  if (equals < 0) {
    if (statement[0].text === '[') return [['ans', located(line, read)]];
    const call = statement.slice(0, 3).map(({ text }) => text);
    const changed = CHANGES.exec(call.join(''))?.slice(1).find(Boolean);
    const reason = `${call[0]} changes ${changed}, but code is read and never run: give the coefficients themselves`;
    return changed ? [[changed, refusalAt({ line }, reason)]] : [];
  }
  const types = statement.findIndex(({ text }, k) => text === '::' && k < equals);
  const isAnnotated = statement[1]?.text === ':' || types === 1;
  const left = statement.slice(types > 1 ? types + 1 : 0, isAnnotated ? 1 : equals);
  const bracket = left.findIndex(({ text }) => text === '(' || text === '[');
  const words = (bracket < 0 ? left : left.slice(0, bracket)).map(({ text }) => text);
  const targets = words.filter(isName).map((word) => word.replace(/^(self|obj)\./, ''));
  const name = targets.at(-1);
  if (!name) return [];
  if (words.includes(',') && bracket < 0) {
    const values = located(line, () => unpacked(reader().values()));
    return targets.map((target, k) => [
      target,
      values instanceof Refusal
        ? values
        : (values.at(k) ?? refusalAt({ line }, `${target} has no value`)),
    ]);
  }
  const value = located(line, () => {
    const [open, close] = ['(', ')'].map((text) => ({ text, line, spaced: true }));
    const source = /^[-+*/]$/.test(left.at(-1)?.text ?? '')
      ? expressionReader([...left, open, ...statement.slice(equals + 1), close], program).value()
      : read();
    if (words.at(-1) === "'") return transposed(source);
    // Words before an array declare it. Before a single entry they are prose.
    const isDeclared = source.listed && (words.length > 1 || statement[equals + 1].braced);
    if (bracket < 0 || types > 1 || isDeclared) return source;
    const old = program.names.get(name);
    if (old instanceof Refusal) throw old;
    // Fortran clears an array with A = 0, and Julia's zeros(n) is a vector where MATLAB's is square.
    const isVector = !/^(A|[UBV]|gamma|beta)$/.test(roleOf(name) ?? 'A');
    const hasOneIndex =
      left.filter(({ text }) => /^[,[]$/.test(text)).length <= Number(left[bracket].text === '[');
    const isCleared = old && isVector && hasOneIndex && isMatrix(old.rows);
    const target = !old?.listed ? array([]) : isCleared ? array([old.rows[0]]) : old;
    program.budget -= target.rows.length * 2;
    const places = expressionReader(left.slice(bracket), program).subscripts(target);
    return { ...assigned(target, places, source), sparse: !old?.listed || old.sparse };
  });
  return [[name, value]];
}
