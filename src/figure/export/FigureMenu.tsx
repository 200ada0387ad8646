import { useRef, useState } from 'react';
import { Menu } from '../Menu.tsx';
import type { Figure, FigureFormat } from './figure-data.ts';
import './FigureMenu.css';

const ICON = 'M8 2v8M4.5 6.5 8 10l3.5-3.5M2.5 13.5h11';
const FORMATS: [FigureFormat, string][] = [
  ['svg', 'Figure as SVG'],
  ['png', 'Figure as PNG'],
  ['csv', 'Data as CSV'],
];

/** Saves a figure or its data. It stands in the top right corner of its positioned parent. */
export function FigureMenu({ figure }: { figure: Figure }) {
  const root = useRef<HTMLDivElement>(null);
  const [failed, setFailed] = useState(false);

  function save(format: FigureFormat) {
    const frame = root.current?.parentElement;
    if (!frame) return;
    import('./save.ts')
      .then(({ saveFigure }) => saveFigure(figure, format, frame))
      .then(
        () => setFailed(false),
        () => setFailed(true),
      );
  }

  return (
    <div className="figure-menu" ref={root}>
      {failed && <span role="alert">It could not be saved.</span>}
      <Menu label="Save this figure" icon={ICON}>
        {FORMATS.map(([format, label]) => (
          <button key={format} className="quiet" onClick={() => save(format)}>
            {label}
          </button>
        ))}
      </Menu>
    </div>
  );
}
