import { createNotebookStore } from '../../cells/store.ts';
import { runTask } from '../../compute/client.ts';
import { fromCloned } from '../../notebook/serialize.ts';
import { lessonPath } from '../../notebook/course/course-order.ts';
import { lessonFile } from '../course/load.ts';
import { savedWork } from '../storage/useSavedStore.ts';
import { saveCopy } from '../share/link-content.ts';

/** Makes a notebook of a lesson with the reader's saved edits in it, and returns its address. */
export async function copyLesson(slug: string): Promise<string> {
  const notebook = fromCloned(await runTask('notebook', await lessonFile(`${slug}.md`)));
  const store = createNotebookStore(notebook.cells, savedWork(lessonPath(slug), notebook.cells));
  return saveCopy({ notebook, store });
}
