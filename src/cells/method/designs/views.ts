import type { ComponentType } from 'react';
import type { Scope } from '../../../core/expression/exact.ts';
import type { DesignKind, SettingsOf } from '../../../core/methods/designs/designs.ts';
import type { Method } from '../../../core/methods/method.ts';
import { AnglesView } from './AnglesView.tsx';
import { DimsimView } from './DimsimView.tsx';
import { ExtendedBdfView } from './ExtendedBdfView.tsx';
import { IrksView } from './IrksView.tsx';
import { NodesView } from './NodesView.tsx';
import { InverseView, RootsView } from './RootsView.tsx';
import { Type4View } from './Type4View.tsx';

export interface DesignProps<K extends DesignKind> {
  settings: SettingsOf<K>;
  parameters: Method['parameters'];
  /** The values of the method's parameters. */
  scope: Scope;
  /** Absent if the reader may not change the design. */
  onChange?: (settings: SettingsOf<K>, gesture?: string) => void;
  /** Whether parts may be added and taken away. */
  reshape: boolean;
}

export const DESIGN_VIEWS: { [K in DesignKind]: ComponentType<DesignProps<K>> } = {
  collocation: NodesView,
  roots: RootsView,
  angles: AnglesView,
  inverse: InverseView,
  dimsim: DimsimView,
  'type-4': Type4View,
  irks: IrksView,
  'extended-bdf': ExtendedBdfView,
};
