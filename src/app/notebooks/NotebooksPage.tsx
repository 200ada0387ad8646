import { useEffect, useState } from 'react';
import { useLocation } from 'wouter';
import { findMethod } from '../../core/methods/catalogue.ts';
import { Menu } from '../../figure/Menu.tsx';
import { inOrder } from '../../notebook/course/course-order.ts';
import type { Lesson } from '../../notebook/course/course.ts';
import { frontMatterFor, UNTITLED } from '../../notebook/write.ts';
import { loadCourse } from '../course/load.ts';
import { Alert } from '../errors.tsx';
import { useStorage } from '../storage/local-storage.ts';
import { addNotebook } from '../storage/notebooks.ts';
import { useSaveWarning } from '../storage/useSaveWarning.tsx';
import { savedMethods } from '../workbench/stored.ts';
import { Backup } from './Backup.tsx';
import { FileButton, readNotebookFile } from './files.tsx';
import { NotebookList } from './NotebookList.tsx';
import './NotebooksPage.css';

const loadCopying = () => import('./copy-to-notebook.ts');
const loadWorkbench = () => import('../workbench/to-notebook.ts');

export default function NotebooksPage() {
  useStorage();
  const warning = useSaveWarning();
  const [, navigate] = useLocation();
  const [fault, setFault] = useState<string>();
  const [lessons, setLessons] = useState<Lesson[]>([]);
  // The reader's notebooks must open even if the course fails to load.
  useEffect(
    () =>
      void loadCourse()
        .then(inOrder, () => [])
        .then(setLessons),
    [],
  );

  function open(what: string, make: () => Promise<string>): void {
    make().then(navigate, (error: Error) => setFault(`${what} cannot be opened: ${error.message}`));
  }
  return (
    <div className="page notebooks">
      <title>My notebooks · Orderstar</title>
      <h1>My notebooks</h1>
      <p className="muted">Prose, formulas and live figures of your own, saved in this browser.</p>
      <Alert>{warning}</Alert>
      <div className="controls notebooks-start">
        <button className="primary" onClick={() => navigate(addNotebook(frontMatterFor(UNTITLED)))}>
          New notebook
        </button>
        <FileButton
          accept=".md,.markdown,.txt,text/*"
          onFile={(file) => open(file.name, async () => addNotebook(await readNotebookFile(file)))}
        >
          Open a file
        </FileButton>
        <Menu label="From the workbench">
          {savedMethods().map(({ id, name, edited }) => (
            <button
              key={id}
              onClick={() =>
                open(name ?? id, async () => (await loadWorkbench()).copyWorkbench(id))
              }
            >
              {name ?? findMethod(id)?.name ?? id}
              {edited && ', as you left it'}
            </button>
          ))}
        </Menu>
        <Menu label="From a lesson">
          {lessons.map(({ slug, title }) => (
            <button
              key={slug}
              onClick={() => open(title, async () => (await loadCopying()).copyLesson(slug))}
            >
              {title}
            </button>
          ))}
        </Menu>
      </div>
      <Alert>{fault}</Alert>
      <NotebookList />
      <Backup />
    </div>
  );
}
