export { optimise as run } from '../../core/report/optimise/optimise.ts';
