import { saveCopy } from '../share/link-content.ts';
import { notebookOf } from './notebook-store.ts';
import { methodIn } from './open.ts';
import { createSession, opened } from './session.ts';
import { storedWork } from './stored.ts';

/** Makes a notebook of the saved workbench with this method open, and returns its address. */
export async function copyWorkbench(id: string): Promise<string> {
  const work = opened(await storedWork(), id);
  const method = await methodIn(work, id);
  if (method instanceof Error) throw method;
  const { store } = notebookOf(createSession(work), method);
  return saveCopy({ method, view: work.view, store });
}
