import { CURES, type Cure } from '../../core/dae/drift/names.ts';
import { positive } from '../../notebook/cells/runs.ts';
import { LogSlider } from '../runs/LogSlider.tsx';
import { ProblemSelect } from '../runs/RunControls.tsx';
import type { CellProps } from '../view.ts';

const ALL = Object.keys(CURES) as Cure[];

export function DriftControls({ options, update }: CellProps<'drift'>) {
  const { controls, cures, h, weight } = options;
  const [a, b] = options.baumgarte;
  const offersSettings = (cure: Cure) => controls.includes('settings') && cures.includes(cure);
  const toggle = (cure: Cure) =>
    update({ cures: ALL.filter((other) => cures.includes(other) !== (other === cure)) });
  return (
    <>
      <div className="controls">
        {controls.includes('problem') && <ProblemSelect options={options} update={update} />}
        {controls.includes('step') && (
          <LogSlider
            label="Step size h"
            tex="h"
            value={h}
            home={0.1}
            ends={[0.01, 0.5]}
            schema={positive}
            onChange={(next) => update({ h: next }, 'h')}
          />
        )}
      </div>
      {controls.includes('cures') && (
        <div className="controls" role="group" aria-label="Formulations">
          {ALL.map((cure) => (
            <label key={cure}>
              <input
                type="checkbox"
                checked={cures.includes(cure)}
                disabled={cures.every((other) => other === cure)}
                onChange={() => toggle(cure)}
              />
              {CURES[cure]}
            </label>
          ))}
        </div>
      )}
      <div className="controls drift-settings">
        {offersSettings('baumgarte') && (
          <>
            <LogSlider
              label="Baumgarte’s a"
              tex="a"
              value={a}
              home={10}
              ends={[0.1, 200]}
              schema={positive}
              onChange={(next) => update({ baumgarte: [next, b] }, 'a')}
            />
            <LogSlider
              label="Baumgarte’s b"
              tex="b"
              value={b}
              home={25}
              ends={[0.01, 1e4]}
              schema={positive}
              onChange={(next) => update({ baumgarte: [a, next] }, 'b')}
            />
          </>
        )}
        {offersSettings('least-squares') && (
          <LogSlider
            label="Weight in least squares"
            tex="w"
            value={weight}
            home={100}
            ends={[0.1, 1e4]}
            schema={positive}
            onChange={(next) => update({ weight: next }, 'weight')}
          />
        )}
      </div>
    </>
  );
}
