import { useContext, useEffect, useRef, useState, type ReactNode } from 'react';
import { ARROWS } from '../plane/gestures.ts';
import { FigureMenu } from '../export/FigureMenu.tsx';
import { Legend } from '../plane/Legend.tsx';
import { usePalette } from '../plane/palette.ts';
import { ZoomButtons } from '../plane/ZoomButtons.tsx';
import './Chart.css';
import type { ChartData } from './data.ts';
import { boundedEnds, chartEnds, movedEnds, type Ends } from './ranges.ts';
import { OUTDATED, Subject } from './subject.ts';

type Plotter = typeof import('./plotly.ts');

interface Props {
  /** The box keeps its size while there is nothing to draw. */
  chart: ChartData | undefined;
  /** Dims a chart that no longer matches its input. */
  stale?: boolean;
  /** Shown over the chart: progress, or why there is none. */
  children?: ReactNode;
}

/** A line chart with its legend. Its height is the CSS variable `--chart-height`. */
export function Chart({ chart, stale, children }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const palette = usePalette();
  const [plotter, setPlotter] = useState<Plotter | Error>();
  const [size, setSize] = useState<string>();
  const { key, isOutdated } = useContext(Subject);
  // A zoom is kept while the subject, and the titles and scales of the axes, stay the same.
  const axes = chart && [chart.x, chart.y].map(({ title, log }) => `${title} ${log}`).join();
  const [chosen, setChosen] = useState<{ key: string; axes?: string; ends: Ends }>();
  if (chosen && chosen.key !== key) setChosen(undefined);
  const zoom = chosen?.axes === axes ? chosen?.ends : undefined;
  const move = (factor: number, by?: [number, number]) =>
    chart && setChosen({ key, axes, ends: movedEnds(zoom ?? chartEnds(chart), chart, factor, by) });

  useEffect(() => {
    const element = box.current;
    if (!element) return;
    const loading = import('./plotly.ts');
    loading.then(setPlotter, setPlotter);
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize(contentRect.width > 0 ? `${contentRect.width} ${contentRect.height}` : undefined),
    );
    observer.observe(element);
    return () => {
      observer.disconnect();
      void Promise.allSettled([loading.then(({ erase }) => element.isConnected || erase(element))]);
    };
  }, []);

  useEffect(() => {
    const element = box.current;
    if (!element || !chart || !palette || !size || !plotter || plotter instanceof Error) return;
    // However fast a slider moves, there is one drawing a frame.
    const frame = requestAnimationFrame(
      () =>
        void plotter.draw(element, chart, palette, zoom, (ends) =>
          setChosen({ key, axes, ends: boundedEnds(ends, chart) }),
        ),
    );
    return () => cancelAnimationFrame(frame);
  }, [chart, palette, size, plotter, zoom, key, axes]);

  if (plotter instanceof Error) throw plotter;
  const entries = (chart?.series ?? []).flatMap(
    ({ name, legend = name, colour, dash, shape, width }) =>
      legend === false
        ? []
        : { label: legend, colour, shape, dash: width === 0 ? undefined : (dash ?? []) },
  );
  return (
    <div className="chart" data-outdated={isOutdated || undefined}>
      <div className="chart-frame">
        <div
          ref={box}
          className="chart-plot"
          data-stale={stale || undefined}
          role="img"
          aria-label={chart ? (isOutdated ? OUTDATED : chart.description) : 'An empty chart'}
        />
        <div
          className="chart-zoom"
          hidden={!chart}
          role="toolbar"
          aria-label="Zoom; arrow keys pan"
          data-moved={zoom && true}
          onKeyDown={(event) => {
            if (!ARROWS[event.key]) return;
            event.preventDefault();
            move(1, ARROWS[event.key]);
          }}
        >
          <ZoomButtons moved={!!zoom} onZoom={move} onReset={() => setChosen(undefined)} />
        </div>
        <div className="chart-overlay">{children}</div>
        {chart && !isOutdated && <FigureMenu figure={{ ...chart, zoom }} />}
      </div>
      <div className="chart-legend">
        {entries.length > 0 && !isOutdated && <Legend entries={entries} />}
      </div>
    </div>
  );
}
