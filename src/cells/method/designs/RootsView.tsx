import { RootsEditor } from './RootsEditor.tsx';
import type { DesignProps } from './views.ts';

export function RootsView({ settings, onChange, ...rest }: DesignProps<'roots'>) {
  const { roots, explicit } = settings;
  return (
    <RootsEditor
      of="ρ"
      roots={roots}
      onChange={onChange && ((next, gesture) => onChange({ roots: next, explicit }, gesture))}
      {...rest}
    >
      <div className="segmented" role="group" aria-label="The best σ">
        {[false, true].map((choice) => (
          <button
            key={String(choice)}
            aria-pressed={explicit === choice}
            onClick={() => onChange?.({ roots, explicit: choice })}
          >
            {choice ? 'explicit' : 'implicit'}
          </button>
        ))}
      </div>
    </RootsEditor>
  );
}

export const InverseView = ({ settings, onChange, ...rest }: DesignProps<'inverse'>) => (
  <RootsEditor
    of="σ"
    roots={settings.roots}
    onChange={onChange && ((roots, gesture) => onChange({ roots }, gesture))}
    {...rest}
  />
);
