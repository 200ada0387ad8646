import { Segmented } from '../../Switches.tsx';
import type { DesignProps } from './Entry.tsx';
import { RootsEditor } from './RootsEditor.tsx';

export function RootsView({ settings, onChange, ...rest }: DesignProps<'roots'>) {
  const { roots, explicit } = settings;
  return (
    <RootsEditor
      of="ρ"
      roots={roots}
      onChange={onChange && ((next, gesture) => onChange({ roots: next, explicit }, gesture))}
      {...rest}
    >
      <Segmented
        label="The best σ"
        choices={[false, true]}
        value={explicit}
        text={(choice) => (choice ? 'explicit' : 'implicit')}
        onChange={(explicit) => onChange?.({ roots, explicit })}
      />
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
