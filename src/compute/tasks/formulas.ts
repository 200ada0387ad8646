export { formulas as run } from '../../core/report/formulas.ts';
