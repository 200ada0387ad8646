import { counted } from '../../core/wording.ts';
import './Progress.css';

/** A dot for each exercise, filled once it is solved. */
export function Progress({
  exercises,
  solved,
}: {
  exercises: string[];
  solved: ReadonlySet<string>;
}) {
  if (exercises.length === 0) return null;
  const count = exercises.filter((id) => solved.has(id)).length;
  return (
    <span className="progress">
      <span aria-hidden="true">
        {exercises.map((id) => (
          <i key={id} data-solved={solved.has(id)} />
        ))}
      </span>
      {count} of {counted(exercises.length, 'exercise')} solved
    </span>
  );
}
