import { useMethod, useReferences } from '../../cells/references.ts';
import { useTask } from '../../compute/useTask.ts';
import { PROBLEM_KIND } from '../../notebook/problem-kind.ts';
import { METHOD_NEEDS, PROBLEM_NEEDS } from './needs.ts';
import { MAIN, PROBLEM, TOPICS, WORKBENCH_VIEWS } from './views.ts';

const OTHERS = 'For another method or problem';

interface Props {
  /** The views that have no tab. */
  ids: string[];
  current: string;
  onChange(view: string): void;
}

/** The items of the More menu: by topic the views that apply, and then the others with their needs. */
export default function MoreViews({ ids, current, onChange }: Props) {
  const { method } = useMethod(MAIN);
  const explicit = useTask('report', method).result?.explicit;
  const [{ value, stale }] = useReferences(PROBLEM_KIND, [PROBLEM]);

  const views = ids.map((id) => {
    const view = WORKBENCH_VIEWS[id];
    const ofMethod = view.method && METHOD_NEEDS[view.method];
    const ofProblem = view.problem && PROBLEM_NEEDS[view.problem.need];
    const lacks = [
      ofMethod && !ofMethod.holds({ method, explicit }) && ofMethod.what,
      ofProblem && (stale || !ofProblem.holds(value.problem)) && ofProblem.what,
    ].filter(Boolean);
    return { ...view, id, lacks, group: lacks.length > 0 ? OTHERS : view.topic };
  });

  return [...TOPICS, OTHERS].map((group) => {
    const members = views.filter((view) => view.group === group);
    if (members.length === 0) return null;
    return (
      <div
        key={group}
        role="group"
        aria-label={group}
        className={group === OTHERS ? 'workbench-others' : undefined}
      >
        <b aria-hidden>{group}</b>
        {members.map(({ id, title, lacks }) => (
          <button
            key={id}
            aria-label={title}
            aria-describedby={lacks.length > 0 ? `needs-${id}` : undefined}
            aria-current={id === current}
            onClick={() => onChange(id)}
          >
            {title}
            {lacks.length > 0 && <small id={`needs-${id}`}>needs {lacks.join(' and ')}</small>}
          </button>
        ))}
      </div>
    );
  });
}
