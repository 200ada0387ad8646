import { attempt, Refusal } from '../../core/refusal.ts';
import { checkParsed, checkText } from '../check.ts';
import { Fault, inFile } from '../fault.ts';
import { descendants } from '../markdown.ts';
import { textsWithRoles } from '../option-roles.ts';
import type { LineOf } from '../yaml.ts';
import { CONTENTS } from './contents.ts';
import { CONTENTS_FILE, GLOSSARY_FILE, type CourseReading } from './course.ts';
import { findTerm, GLOSSARY } from './glossary.ts';
import { checkLesson } from './links.ts';

/** Everything that is wrong with a folder of lessons, each fault with its file and line. */
export async function checkCourse(reading: CourseReading): Promise<Refusal[]> {
  const { course, files, contents, glossary } = reading;

  async function checkData(
    file: string,
    schema: { type: string },
    data: { value: unknown; lineOf: LineOf } | undefined,
    others: Fault[],
  ): Promise<Refusal[]> {
    if (!data) return [];
    const texts = textsWithRoles(schema, data.value).map(({ text, path }) =>
      checkText(text, data.lineOf(path), { labels: {}, course }),
    );
    const faults = [...others, ...(await Promise.all(texts)).flat()];
    return faults.sort((a, b) => a.line - b.line).map((fault) => inFile(file, fault));
  }

  const faults = [
    ...(await checkData(CONTENTS_FILE, CONTENTS, contents, listingFaults(reading))),
    ...(await checkData(GLOSSARY_FILE, GLOSSARY, glossary, termFaults(reading))),
  ];
  for (const { file, notebook } of files) {
    const found = notebook instanceof Refusal ? [notebook] : await checkParsed(notebook, course);
    faults.push(...found.map((fault) => inFile(file, fault)));
  }
  return faults;
}

function listingFaults({ course, files, contents }: CourseReading): Fault[] {
  if (!contents) return [];
  const listed = new Set<string>();
  const faults: Fault[] = [];
  contents.value.parts.forEach(({ lessons }, i) =>
    lessons.forEach((slug, j) => {
      const line = contents.lineOf(['parts', i, 'lessons', j]);
      if (listed.has(slug)) faults.push(new Fault(`${slug} is listed twice`, line));
      else if (course.missing.includes(slug))
        faults.push(new Fault(`${slug} is listed, but there is no ${slug}.md`, line));
      listed.add(slug);
    }),
  );
  for (const { file } of files.filter(({ slug }) => !listed.has(slug))) {
    const reason = `${file} is not listed; list it, or name it _${file} while it is a draft`;
    faults.push(new Fault(reason, contents.lineOf(['parts'])));
  }
  return faults;
}

function termFaults({ course, files, glossary }: CourseReading): Fault[] {
  if (!glossary) return [];
  const { terms } = glossary.value;
  return terms.flatMap((entry, i) => {
    const fault = (reason: string, key: string) =>
      new Fault(reason, glossary.lineOf(['terms', i, key]));
    const twice = [entry.term, ...entry.also].find((form) => findTerm(terms, form) !== entry);
    const lost = attempt(() => entry.lesson && checkLesson(entry.lesson, course));
    const notebook = files.find(({ slug }) => slug === entry.lesson)?.notebook;
    const isAstray =
      notebook && !(notebook instanceof Refusal)
        ? !descendants(notebook.root).some(({ data }) => data?.anchor === entry.at)
        : !entry.lesson;
    const astray = entry.lesson
      ? `the lesson ${entry.lesson} has no label or heading ${entry.at}`
      : 'at names a place in a lesson, so the entry needs a lesson too';
    return [
      ...(entry.at && isAstray ? [fault(astray, 'at')] : []),
      ...(twice ? [fault(`"${twice}" has an earlier entry`, 'term')] : []),
      ...(lost instanceof Refusal ? [fault(lost.message, 'lesson')] : []),
    ];
  });
}
