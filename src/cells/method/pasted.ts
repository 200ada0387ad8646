import { createContext } from 'react';
import type { Method } from '../../core/methods/method.ts';

/** Where a pasted method goes. Without this, it replaces the method of the cell. */
export const PastedContext = createContext<((method: Method) => void) | undefined>(undefined);
