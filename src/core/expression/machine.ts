/** The instructions, in the order of the cases below, whose literal numbers give a jump table. */
// prettier-ignore
export const INSTRUCTIONS = [
  '+', '-', '*', '/', 'ab+c', 'ab-c', 'c-ab', '^', 'select',
  'sqrt', 'cbrt', 'exp', 'log', 'sin', 'cos', 'tan', 'asin',
  'acos', 'atan', 'sinh', 'cosh', 'tanh', 'abs', 'sign', 'floor',
] as const;

export type Instruction = (typeof INSTRUCTIONS)[number];

/** An instruction is its number, the register of its result and those of three arguments. */
const WIDTH = 5;

/** Runs straight-line code over the registers r. Nothing is allocated. */
export function execute(code: Int32Array, r: Float64Array): void {
  for (let k = 0; k < code.length; k += WIDTH) {
    const to = code[k + 1];
    const a = code[k + 2];
    const b = code[k + 3];
    // prettier-ignore
    switch (code[k]) {
      case 0: r[to] = r[a] + r[b]; break;
      case 1: r[to] = r[a] - r[b]; break;
      case 2: r[to] = r[a] * r[b]; break;
      case 3: r[to] = r[a] / r[b]; break;
      case 4: r[to] = r[a] * r[b] + r[code[k + 4]]; break;
      case 5: r[to] = r[a] * r[b] - r[code[k + 4]]; break;
      case 6: r[to] = r[code[k + 4]] - r[a] * r[b]; break;
      case 7: r[to] = r[b] === 1.5 ? r[a] * Math.sqrt(r[a]) : r[a] ** r[b]; break;
      case 8: r[to] = r[a] > 0 ? r[b] : r[code[k + 4]]; break;
      case 9: r[to] = Math.sqrt(r[a]); break;
      case 10: r[to] = Math.cbrt(r[a]); break;
      case 11: r[to] = Math.exp(r[a]); break;
      case 12: r[to] = Math.log(r[a]); break;
      case 13: r[to] = Math.sin(r[a]); break;
      case 14: r[to] = Math.cos(r[a]); break;
      case 15: r[to] = Math.tan(r[a]); break;
      case 16: r[to] = Math.asin(r[a]); break;
      case 17: r[to] = Math.acos(r[a]); break;
      case 18: r[to] = Math.atan(r[a]); break;
      case 19: r[to] = Math.sinh(r[a]); break;
      case 20: r[to] = Math.cosh(r[a]); break;
      case 21: r[to] = Math.tanh(r[a]); break;
      case 22: r[to] = Math.abs(r[a]); break;
      case 23: r[to] = Math.sign(r[a]); break;
      case 24: r[to] = Math.floor(r[a]); break;
    }
  }
}

const ALONE = new Map(INSTRUCTIONS.map((name, i) => [name, Int32Array.of(i, 0, 0, 1, 1)]));
const scratch = new Float64Array(2);

/** Sets v[0] to the value of one instruction at a[0] and b[0]. */
export function executeOne(
  instruction: Instruction,
  v: Float64Array | number[],
  a: ArrayLike<number>,
  b: ArrayLike<number>,
): void {
  scratch[0] = a[0];
  scratch[1] = b[0];
  const code = ALONE.get(instruction);
  if (code) execute(code, scratch);
  v[0] = scratch[0];
}
