import { Refusal } from '../../core/refusal.ts';
import type { Course } from '../../notebook/course/course.ts';

const files = new Map<string, Promise<string>>();

async function download(name: string): Promise<string> {
  const response = await fetch(`./lessons/${encodeURIComponent(name)}`, { cache: 'no-cache' });
  // `orderstar serve` says in this way what is wrong with a lecturer's file.
  if (response.status === 422) throw new Refusal(await response.text());
  if (!response.ok) throw new Error(`the server did not send lessons/${name} (${response.status})`);
  return response.text();
}

/** A file of the course. The promise is cached, as React's `use` requires. */
export function lessonFile(name: string): Promise<string> {
  const file = files.get(name) ?? download(name);
  files.set(name, file);
  return file;
}

let course: Promise<Course> | undefined;

export const loadCourse = () =>
  (course ??= download('index.json').then((text) => JSON.parse(text) as Course));
