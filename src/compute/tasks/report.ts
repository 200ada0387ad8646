export { analyze as run } from '../../core/report/analyze.ts';
