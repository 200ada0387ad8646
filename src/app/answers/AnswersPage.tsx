import { use, useState } from 'react';
import { download, fileName } from '../../figure/download.ts';
import { readAnswers, writeAnswers, type Answers } from '../../notebook/stored/answers.ts';
import { loadCourse } from '../course/load.ts';
import { Alert } from '../errors.tsx';
import { FileButton, readText } from '../notebooks/files.tsx';
import { Marks } from './Marks.tsx';
import { markAnswers, ownAnswers, type Sheet } from './sheets.ts';
import './AnswersPage.css';

export default function AnswersPage() {
  const course = use(loadCourse());
  const [name, setName] = useState('');
  const [sheets, setSheets] = useState<Sheet[]>([]);
  const [errors, setErrors] = useState<string[]>([]);
  const [waiting, setWaiting] = useState(0);

  /** Marks one file. A failure is reported by name, and does not stop the other files. */
  async function mark(source: string, read: () => Promise<Answers>): Promise<void> {
    setErrors([]);
    setWaiting((count) => count + 1);
    try {
      const sheet = await markAnswers(course, await read(), source);
      const isOther = (other: Sheet) => other.source !== source || other.name !== sheet.name;
      setSheets((before) => [...before.filter(isOther), sheet]);
    } catch (error) {
      setErrors((before) => [...before, `${source}: ${(error as Error).message}.`]);
    }
    setWaiting((count) => count - 1);
  }

  async function handIn(): Promise<void> {
    const answers = await ownAnswers(course, name.trim());
    if (answers.lessons.length === 0) return setErrors(['This browser holds no answers yet.']);
    const file = new Blob([writeAnswers(answers)], { type: 'application/json' });
    download(`${fileName(`answers ${name}`)}.json`, file);
    await mark('your download', async () => answers);
  }

  return (
    <div className="page answers">
      <title>Answers · Orderstar</title>
      <h1>Answers</h1>
      <h2>Hand in yours</h2>
      <p>
        One file holds your answers to all lessons, as they stand in this browser now. After the
        download you see how it will be marked. Nothing is sent anywhere.
      </p>
      <form
        className="controls"
        onSubmit={(event) => {
          event.preventDefault();
          handIn().catch(({ message }: Error) => setErrors([message]));
        }}
      >
        <label>
          Your name
          <input
            value={name}
            maxLength={100}
            autoComplete="name"
            onChange={({ target }) => setName(target.value)}
          />
        </label>
        <button className="primary">Download my answers</button>
      </form>
      <h2>Mark a class</h2>
      <p>
        Open any number of these files. Each answer is checked afresh against this site’s lessons.
      </p>
      <p className="controls">
        <FileButton
          accept=".json,application/json"
          multiple
          onFile={(file) => void mark(file.name, async () => readAnswers(await readText(file)))}
        >
          Open answer files
        </FileButton>
        <span role="status" className="muted">
          {waiting > 0
            ? `Checking, ${waiting} to go…`
            : sheets.length > 0 && `${sheets.length} checked`}
        </span>
      </p>
      {errors.map((error, i) => (
        <Alert key={i}>{error}</Alert>
      ))}
      {sheets.length > 0 && <Marks course={course} sheets={sheets} />}
    </div>
  );
}
