import type { Options } from '../../notebook/cell.ts';

/** About what a `problem` cell will need, in pixels, judged from its text before it is read. */
export function problemHeight({ equations, open }: Options<'problem'>): number {
  const text = equations ?? "y' = \nk = 1\nexact";
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  const constraints = count(/^\s*0\s*=/gm);
  const rows = Math.min(count(/^\s*[^\s(=]+'\s*=/gm) + constraints, 17);
  const sliders = count(/^\s*[^\s(=']+\s*=\s*-?[\d.]+\s*(in .*)?$/gm);
  const remarks = Math.sign(count(/^\s*exact/gm)) + Math.sign(count(/^\s*invariant/gm));
  const editor = open ? Math.min(24 * (count(/\n/g) + 2) + 15, 320) + 42 : 0;
  const facts = constraints > 0 ? 62 : 0;
  return 119 + facts + 36 * rows + 40 * sliders + 36 * remarks + editor + (equations ? 0 : 48);
}
