import { lazy, type ComponentType } from 'react';

/** A page is the default export of its module, and reads its address with wouter's `useParams`. */
export const ROUTES: { path: string; Page: ComponentType }[] = [
  { path: '/', Page: lazy(() => import('./course/CoursePage.tsx')) },
  { path: '/glossary/:anchor?', Page: lazy(() => import('./course/GlossaryPage.tsx')) },
  { path: '/methods', Page: lazy(() => import('./methods/MethodsPage.tsx')) },
  { path: '/lessons/:slug/:anchor?', Page: lazy(() => import('./course/LessonPage.tsx')) },
  { path: '/workbench/:id?', Page: lazy(() => import('./workbench/WorkbenchPage.tsx')) },
];
