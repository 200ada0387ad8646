export { formulas as run } from '../../core/report/analyze.ts';
