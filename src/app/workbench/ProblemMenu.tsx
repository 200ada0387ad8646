import { useState } from 'react';
import { ProblemPicker } from '../../cells/problem/ProblemPicker.tsx';
import type { Method } from '../../core/methods/method.ts';
import type { Equations } from '../../core/problems/typed/read.ts';
import { Menu } from '../../figure/Menu.tsx';
import { addProblem, live, ownProblem, remove, rename } from './own.ts';
import { ofProblem } from './record.ts';
import { Rename } from './Rename.tsx';
import { useSession, useWork } from './session.ts';
import { chooseProblem, problemId } from './settings.ts';

const DOTS = 'M2 8h2M7 8h2M12 8h2';

interface Props {
  method: Method;
  typed: Equations;
}

/** The reader's problems and the catalogue, and what can be done with the current one. */
export function ProblemMenu({ method, typed }: Props) {
  const { change } = useSession().getState();
  const id = useWork((work) => problemId(work, method));
  const problems = useWork((work) => work.problems);
  const own = useWork((work) => ownProblem(work, id));
  const [renaming, setRenaming] = useState(false);
  const copyName = `${own?.name ?? typed.problem.name} (copy)`;

  return (
    <div className="workbench-problem-menu">
      {own && renaming ? (
        <Rename
          label="Name of the problem"
          name={own.name}
          onDone={(name) => {
            if (name) change((work) => rename(work, 'problems', id, name));
            setRenaming(false);
          }}
        />
      ) : (
        <ProblemPicker
          value={id}
          own={live(problems)}
          onChange={(next) => change((work) => chooseProblem(work, method, next))}
        />
      )}
      <Menu label="New, rename, duplicate or delete" icon={DOTS}>
        <button onClick={() => change((work) => addProblem(work, ''))}>New problem</button>
        {own && <button onClick={() => setRenaming(true)}>Rename</button>}
        <button
          onClick={() =>
            change((work) => addProblem(work, typed.text, copyName, work.settings[ofProblem(id)]))
          }
        >
          Duplicate
        </button>
        {own && (
          <button onClick={() => change((work) => remove(work, 'problems', id))}>Delete</button>
        )}
      </Menu>
    </div>
  );
}
