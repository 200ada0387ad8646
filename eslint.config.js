import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Each folder of core/ may import only from those before it. */
const CORE = [
  'algebra',
  'expression',
  'methods',
  'order',
  'stability',
  'report',
  'problems',
  'solvers',
  'dae',
  'formats',
];

/** The folders of src/ that each one may import from. */
const LAYERS = {
  core: [],
  notebook: ['core'],
  compute: ['core', 'notebook'],
  figure: ['core'],
  cells: ['core', 'notebook', 'compute', 'figure'],
  app: ['core', 'notebook', 'compute', 'figure', 'cells'],
  cli: ['core', 'notebook'],
};

const BROWSER = { regex: '^(react|zustand|wouter|plotly)', message: 'This layer has no screen.' };
const NODE = { regex: '^node:', message: 'Only cli/ runs on Node alone.' };
const PLATFORM = { core: [BROWSER, NODE], notebook: [BROWSER, NODE], cli: [BROWSER] };

const folders = (names) =>
  names.map((name) => ({ regex: `^(\\.\\./)+${name}/`, message: 'Imports run one way.' }));

const forbidden = (layer) => [
  ...folders(Object.keys(LAYERS).filter((name) => name !== layer && !LAYERS[layer].includes(name))),
  ...(PLATFORM[layer] ?? [NODE]),
];

const restrict = (folder, patterns) => ({
  files: [`src/${folder}/**`],
  ignores: ['**/*.{css,json,md}'],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', '.cache', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  { files: ['src/**/*.{ts,tsx}'], ...reactHooks.configs.flat.recommended },
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' } },
  Object.keys(LAYERS).map((layer) => restrict(layer, forbidden(layer))),
  // From here ../cells/ holds the notebook's own schemas; the views are two levels up.
  restrict(
    'notebook/*',
    forbidden('notebook').map((rule) => ({ ...rule, regex: `(?!\\.\\./cells/)${rule.regex}` })),
  ),
  CORE.map((name, i) =>
    restrict(`core/${name}`, [...forbidden('core'), ...folders(CORE.slice(i + 1))]),
  ),
);
