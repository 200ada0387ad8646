import type { ComponentType } from 'react';

/** A page is the default export of its module, and reads its address with wouter's `useParams`. */
export const ROUTES: { path: string; Page: ComponentType }[] = [
  // { path: '/workbench/:id?', Page: lazy(() => import('./workbench/WorkbenchPage.tsx')) },
];
