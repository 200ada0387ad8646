import { useEffect, type RefObject } from 'react';
import { create } from 'zustand';
import { cellTextsWithRoles, type Cell } from '../notebook/cell.ts';
import { optionsOf, useNotebook } from './store.ts';

/** The figures that the reader is looking at, each with the ids of the cells whose sliders drive it. */
const useFiguresInView = create<{ figures: ReadonlyMap<Element, string[]> }>(() => ({
  figures: new Map(),
}));

function setDrivers(figure: Element, ids: string[]): void {
  const figures = new Map(useFiguresInView.getState().figures);
  if (ids.length > 0) figures.set(figure, ids);
  else if (!figures.delete(figure)) return;
  useFiguresInView.setState({ figures });
}

/** The methods and problems that a figure draws, except a problem whose sliders it has itself. */
function driversOf(cell: Cell): string[] {
  if (cell.type === 'exercise') return [];
  const controls: string[] = 'controls' in cell.options ? cell.options.controls : [];
  const roles = controls.includes('parameters') ? ['method'] : ['method', 'problem'];
  return cellTextsWithRoles(cell).flatMap(({ role, text }) => (roles.includes(role) ? text : []));
}

const TENTHS = Array.from({ length: 11 }, (_, i) => i / 10);

/** Reports a figure while half of it is on the screen, or it fills a third of the screen. */
export function useReportFigure(frame: RefObject<Element | null>, cell: Cell): void {
  const options = useNotebook((state) => optionsOf(state, cell.id)) ?? cell.options;
  const ids = driversOf({ ...cell, options } as Cell).join(' ');
  useEffect(() => {
    const figure = frame.current;
    if (!figure || !ids) return;
    const observer = new IntersectionObserver(
      (entries) => {
        const { intersectionRatio, intersectionRect } = entries[entries.length - 1];
        const isInView = intersectionRatio >= 0.5 || intersectionRect.height >= innerHeight / 3;
        setDrivers(figure, isInView ? ids.split(' ') : []);
      },
      { threshold: TENTHS },
    );
    observer.observe(figure);
    return () => {
      observer.disconnect();
      setDrivers(figure, []);
    };
  }, [frame, ids]);
}

/** Whether a figure that the reader is looking at draws this cell's method or problem. */
export const useDrivesFigure = (id: string) =>
  useFiguresInView(({ figures }) => [...figures.values()].flat().includes(id));
