import { Refusal } from '../../core/refusal.ts';
import type { Course } from '../../notebook/course/course.ts';

const loads = new Map<string, Promise<unknown>>();
const failed = new Set<string>();

/**
 * Loads a thing once. React's `use` must be given the same promise again to learn that it has
 * failed, so a failure stays until `forgetFailedLoads`.
 */
export function loadOnce<T>(name: string, load: () => Promise<T>): Promise<T> {
  if (!loads.has(name)) {
    const promise = load();
    promise.catch(() => failed.add(name));
    loads.set(name, promise);
  }
  return loads.get(name) as Promise<T>;
}

export function forgetFailedLoads(): void {
  for (const name of failed) loads.delete(name);
  failed.clear();
}

async function download(name: string): Promise<string> {
  const lost = () => {
    throw new Error(`lessons/${name} did not arrive. Check your connection.`);
  };
  const response = await fetch(`./lessons/${encodeURIComponent(name)}`, {
    cache: 'no-cache',
  }).catch(lost);
  // `orderstar serve` says in this way what is wrong with a lecturer's file.
  if (response.status === 422) throw new Refusal(await response.text());
  if (!response.ok) throw new Error(`the server did not send lessons/${name} (${response.status})`);
  return response.text().catch(lost);
}

export const lessonFile = (name: string) => loadOnce(name, () => download(name));

export const loadJson = <T>(name: string) =>
  loadOnce(name, async () => JSON.parse(await download(name)) as T);

export const loadCourse = () => loadJson<Course>('index.json');
