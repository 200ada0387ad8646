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
    return { ...view, id, lacks };
  });

  const byTopic = (some: typeof views, headed: boolean) =>
    TOPICS.filter((topic) => some.some((view) => view.topic === topic)).map((topic) => (
      <div key={topic} role="group" aria-label={topic}>
        {headed && <b aria-hidden>{topic}</b>}
        {some
          .filter((view) => view.topic === topic)
          .map(({ id, title, lacks }) => (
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
    ));
  const others = views.filter(({ lacks }) => lacks.length > 0);
  return (
    <>
      {byTopic(
        views.filter((view) => !others.includes(view)),
        true,
      )}
      {others.length > 0 && (
        <div role="group" aria-label={OTHERS} className="workbench-others">
          <b aria-hidden>{OTHERS}</b>
          {byTopic(others, false)}
        </div>
      )}
    </>
  );
}
