import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Each folder of core/ may import only from those before it. */
const CORE = [
  'algebra',
  'expression',
  'order',
  'stability',
  'properties',
  'forms',
  'methods',
  'report',
  'problems',
  'solvers',
  'studies',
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

/** Ways to compare something called `form` with a name that is written out. */
const FORM = ':matches(MemberExpression[property.name="form"], Identifier[name="form"])';
const OR_CHAINED = `:matches(${FORM}, ChainExpression[expression.property.name="form"])`;
const FORM_TESTS = [
  `BinaryExpression[operator=/^[!=]==$/][right.type="Literal"] > ${OR_CHAINED}`,
  `BinaryExpression[operator=/^[!=]==$/][left.type="Literal"] > ${OR_CHAINED}`,
  `SwitchStatement > ${OR_CHAINED}`,
  `CallExpression[callee.property.name=/^(includes|has)$/] > ${OR_CHAINED}`,
].map((selector) => ({
  selector,
  message: 'Ask the form what it can do (core/forms/form.ts), and do not test its name.',
}));

export default defineConfig(
  { ignores: ['dist', '.cache', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  { files: ['src/**/*.{ts,tsx}'], ...reactHooks.configs.flat.recommended },
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/core/forms/*/**'],
    rules: { 'no-restricted-syntax': ['error', ...FORM_TESTS] },
  },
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
