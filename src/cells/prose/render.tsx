// Moved.
export * from './Markdown.tsx';
