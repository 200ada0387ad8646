export { starFacts as run } from '../../core/stability/star/facts.ts';
