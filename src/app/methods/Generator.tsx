import { useId, useState } from 'react';
import { useOnScreen } from '../../cells/useOnScreen.ts';
import { useTask } from '../../compute/useTask.ts';
import { clamp } from '../../core/algebra/clamp.ts';
import { FAMILIES } from '../../core/methods/families/families.ts';
import type { Family, Setting } from '../../core/methods/families/family.ts';
import { MethodCard } from './MethodCard.tsx';
import './Generator.css';

/** Builds a member of one of these families. `sizes` are the ones to start from. */
export function Generator({ families, sizes }: { families: Family[]; sizes: string[] }) {
  const [ref, onScreen] = useOnScreen();
  const [index, setIndex] = useState(0);
  const [typed, setTyped] = useState<Partial<Record<string, string>>>({});
  const family = families[index];
  const values = family.settings.map(
    ({ label, initial, range }, i) => typed[label] ?? (range && sizes[i]) ?? initial,
  );
  const input = { family: FAMILIES.indexOf(family), values };
  const { result, error } = useTask('familyMember', onScreen ? input : undefined);
  const messageId = useId();
  return (
    <div className="generator" role="group" aria-label="Any size" ref={ref}>
      <div>
        <div className="controls">
          <b>Any size</b>
          {families.length === 1 ? (
            family.title
          ) : (
            <select
              aria-label="Family"
              value={index}
              onChange={(event) => setIndex(Number(event.target.value))}
            >
              {families.map(({ title }, i) => (
                <option key={title} value={i}>
                  {title}
                </option>
              ))}
            </select>
          )}
          {family.settings.map((setting, i) => (
            <SettingInput
              key={setting.label}
              setting={setting}
              value={values[i]}
              errorId={error?.startsWith(setting.label.replace(/s$/, '')) ? messageId : undefined}
              onChange={(value) => setTyped({ ...typed, [setting.label]: value })}
            />
          ))}
        </div>
        <div id={messageId} role="status">
          {error && <p className="message bad">{error}</p>}
        </div>
      </div>
      <div className={error && 'stale'} inert={error !== undefined}>
        {result && <MethodCard method={result} />}
      </div>
    </div>
  );
}

interface SettingProps {
  setting: Setting;
  value: string;
  errorId?: string;
  onChange(value: string): void;
}

function SettingInput({ setting: { label, range }, value, errorId, onChange }: SettingProps) {
  const id = useId();
  const stepper = (step: number, sign: string, name: string) => {
    if (!range) return null;
    const next = clamp(Math.round(Number(value)) + step, range.min, range.max);
    return (
      <button aria-label={`${name} ${label}`} onClick={() => onChange(String(next))}>
        {sign}
      </button>
    );
  };
  return (
    <span className="generator-setting">
      <label htmlFor={id}>{label}</label>
      {stepper(-1, '−', 'Decrease')}
      <input
        id={id}
        type={range ? 'number' : 'text'}
        {...range}
        size={Math.max(value.length, 5)}
        value={value}
        spellCheck={false}
        aria-invalid={errorId !== undefined}
        aria-describedby={errorId}
        onChange={(event) => onChange(event.target.value)}
      />
      {stepper(1, '+', 'Increase')}
    </span>
  );
}
