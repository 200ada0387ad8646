export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });

export const polar = (r: number, angle: number): Complex =>
  complex(r * Math.cos(angle), r * Math.sin(angle));

export const add = (x: Complex, y: Complex): Complex => complex(x.re + y.re, x.im + y.im);

export const sub = (x: Complex, y: Complex): Complex => complex(x.re - y.re, x.im - y.im);

export const mul = (x: Complex, y: Complex): Complex =>
  complex(x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re);

export const modulus = (x: Complex): number => Math.hypot(x.re, x.im);

export function div(x: Complex, y: Complex): Complex {
  const size = modulus(y);
  return mul(complex(x.re / size, x.im / size), complex(y.re / size, -y.im / size));
}

/** Σ p_k z^k for real coefficients, by Horner's rule. */
export function evaluateAt(p: readonly number[], z: Complex): Complex {
  let re = 0;
  let im = 0;
  for (let k = p.length - 1; k >= 0; k--) {
    const next = re * z.re - im * z.im + p[k];
    im = re * z.im + im * z.re;
    re = next;
  }
  return { re, im };
}
