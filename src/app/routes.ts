import { lazy, type ComponentType } from 'react';

const SharedPage = lazy(() => import('./share/SharedPage.tsx'));

/** A page is the default export of its module, and reads its address with wouter's `useParams`. */
export const ROUTES: { path: string; Page: ComponentType }[] = [
  { path: '/', Page: lazy(() => import('./course/CoursePage.tsx')) },
  { path: '/answers', Page: lazy(() => import('./answers/AnswersPage.tsx')) },
  { path: '/glossary/:anchor?', Page: lazy(() => import('./course/GlossaryPage.tsx')) },
  { path: '/methods', Page: lazy(() => import('./methods/MethodsPage.tsx')) },
  { path: '/lessons/:slug/:anchor?', Page: lazy(() => import('./course/LessonPage.tsx')) },
  { path: '/notebooks', Page: lazy(() => import('./notebooks/NotebooksPage.tsx')) },
  { path: '/notebooks/:id', Page: lazy(() => import('./notebooks/NotebookPage.tsx')) },
  { path: '/shared/*?', Page: SharedPage },
  { path: '/embed/*?', Page: SharedPage },
  { path: '/workbench/:id?', Page: lazy(() => import('./workbench/WorkbenchPage.tsx')) },
];
