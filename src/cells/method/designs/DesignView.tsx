import type { ComponentType } from 'react';
import { settingsOf, type DesignKind } from '../../../core/methods/designs/designs.ts';
import type { Design, Method } from '../../../core/methods/method.ts';
import { parameterScope } from '../../../core/methods/values.ts';
import { attempt, Refusal } from '../../../core/refusal.ts';
import { AnglesView } from './AnglesView.tsx';
import { DimsimView } from './DimsimView.tsx';
import type { DesignProps } from './Entry.tsx';
import { ExtendedBdfView } from './ExtendedBdfView.tsx';
import { IrksView } from './IrksView.tsx';
import { NodesView } from './NodesView.tsx';
import { InverseView, RootsView } from './RootsView.tsx';
import { Type4View } from './Type4View.tsx';
import './designs.css';

const DESIGN_VIEWS: { [K in DesignKind]: ComponentType<DesignProps<K>> } = {
  collocation: NodesView,
  roots: RootsView,
  angles: AnglesView,
  inverse: InverseView,
  dimsim: DimsimView,
  'type-4': Type4View,
  irks: IrksView,
  'extended-bdf': ExtendedBdfView,
};

interface Props {
  design: Design;
  parameters: Method['parameters'];
  onChange?: (design: Design, gesture?: string) => void;
  reshape: boolean;
}

/** The editor lists what is wrong with a design, so an unreadable one shows nothing here. */
export function DesignView({ design, parameters, onChange, reshape }: Props) {
  const settings = attempt(() => settingsOf(design));
  const scope = attempt(() => parameterScope({ parameters }));
  if (settings instanceof Refusal) return null;
  const { kind } = design;
  const View = DESIGN_VIEWS[kind as DesignKind] as ComponentType<DesignProps<DesignKind>>;
  return (
    <View
      settings={settings as DesignProps<DesignKind>['settings']}
      parameters={parameters}
      scope={scope instanceof Refusal ? new Map() : scope}
      onChange={onChange && ((next, gesture) => onChange({ kind, ...next }, gesture))}
      reshape={reshape}
    />
  );
}
