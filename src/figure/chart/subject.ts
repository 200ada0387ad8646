import { createContext, useContext, useEffect, useEffectEvent } from 'react';
import type { Plane } from '../plane/usePlane.ts';

/** What the figures inside are about. */
export const Subject = createContext({
  /** A zoom is forgotten when this changes. */
  key: '',
  /** Whether they still show an earlier input, whose numbers must not be read as current. */
  isOutdated: false,
});

export const OUTDATED = 'This picture is out of date.';

/** Takes a plane home when its subject changes, or the `axes` that it shows. */
export function useHomeOnNewSubject(plane: Plane, axes = ''): void {
  const { key } = useContext(Subject);
  const goHome = useEffectEvent(() => plane.show());
  useEffect(() => goHome(), [key, axes]);
}

/** The description of a figure, unless it is out of date. */
export const useDescription = (description: string): string =>
  useContext(Subject).isOutdated ? OUTDATED : description;
