import type { ComponentType } from 'react';
import type { Scope } from '../../../core/expression/exact.ts';
import type { DesignKind, SettingsOf } from '../../../core/methods/designs/designs.ts';
import { AnglesView } from './AnglesView.tsx';
import { DimsimView } from './DimsimView.tsx';
import { ExtendedBdfView } from './ExtendedBdfView.tsx';
import { NodesView } from './NodesView.tsx';
import { InverseView, RootsView } from './RootsView.tsx';

export interface DesignProps<K extends DesignKind> {
  settings: SettingsOf<K>;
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
  'extended-bdf': ExtendedBdfView,
};
