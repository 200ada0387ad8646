export const FRONT = '---\nformat: 1\ntitle: Test\n---\n';

export const fence = (type: string, body: string) => `\`\`\`{${type}}\n${body}\n\`\`\`\n`;

export const THETA = fence(
  'method',
  `id: theta
name: Theta method
form: runge-kutta
parameters: { theta: { value: 0.3, min: 0, max: 1 } }
A: [[0, 0], [1 - theta, theta]]
b: [1 - theta, theta]`,
);

export const exercise = (body: string, id = 'task') =>
  fence('exercise', `id: ${id}\nprompt: Try it.\n${body}`);

/** The lesson that test/fixtures/answers/ answers. */
export const QUIZ = [
  fence(
    'exercise',
    'id: limit\nprompt: P\nanswer: { method: forward-euler, value: realStabilityInterval / 100 }\nsolution: S',
  ),
  fence(
    'exercise',
    'id: pick\nprompt: P\nchoices: [{ text: A, correct: true }, { text: B, feedback: F }]\nsolution: S',
  ),
  fence('method', 'id: mine\nname: Mine\nform: runge-kutta\nA: [[0]]\nb: [1]'),
  fence(
    'exercise',
    'id: edit\nprompt: P\nrequire: { method: mine, order: 2 }\nsolution: { text: S, edit: { A: [[1/2]] } }',
  ),
].join('\n');
