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
