export { starFacts as run } from '../../core/methods/star.ts';
