/** How the More menu groups the views, by their ids. One that is not named here comes last. */
const TOPICS: Record<string, string[]> = {
  'The method': ['conditions', 'report', 'map', 'damping', 'radius'],
  'Inside a run': ['equations', 'stages', 'iteration', 'eigenvalues', 'dominant', 'spaceTime'],
  'Error control': ['estimates', 'steps', 'controllers', 'anyGrid', 'work'],
  Dynamics: ['phase', 'invariants', 'bifurcation'],
  Constraints: ['reduction', 'tearing', 'drift'],
};

export function byTopic(views: string[]): [topic: string, views: string[]][] {
  const named = Object.values(TOPICS).flat();
  const others = views.filter((id) => !named.includes(id));
  return Object.entries({ ...TOPICS, Others: others })
    .map(([topic, ids]): [string, string[]] => [topic, ids.filter((id) => views.includes(id))])
    .filter(([, ids]) => ids.length > 0);
}
