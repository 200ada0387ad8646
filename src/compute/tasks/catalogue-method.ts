export { loadMethod as run } from '../../core/methods/catalogue.ts';
