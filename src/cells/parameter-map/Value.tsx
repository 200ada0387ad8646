import { parseExpression } from '../../core/expression/parse.ts';
import { expressionTex } from '../../core/expression/tex.ts';
import { numberText } from '../../core/wording.ts';
import { Tex } from '../../figure/Tex.tsx';

const DIGITS = 7;

const isClosedForm = (text: string) => /sqrt|\//.test(text);

export const valueText = (text: string, x: number): string =>
  isClosedForm(text) ? text : numberText(x, DIGITS);

/** A value in TeX: a closed form whole, and a long decimal cut to seven digits. */
export const valueTex = (text: string, x: number): string =>
  expressionTex(parseExpression(valueText(text, x)), 2 * DIGITS);

interface Props {
  /** In TeX. */
  children: string;
  label: string;
  onClick?: () => void;
}

/** A value that the reader can go to. */
export function Value({ children, label, onClick }: Props) {
  if (!onClick) return <Tex>{children}</Tex>;
  return (
    <button className="map-value" aria-label={`Go to ${label}`} onClick={onClick}>
      <Tex>{children}</Tex>
    </button>
  );
}
