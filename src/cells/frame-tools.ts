import { createContext, type ReactNode } from 'react';
import type { Cell } from '../notebook/cell.ts';

/** A further tool that the page puts above each of its cells. */
export const CellToolContext = createContext<((cell: Cell) => ReactNode) | undefined>(undefined);

/** Offers the code that embeds a cell in another page, where the page can share. */
export const EmbedContext = createContext<((id: string) => void) | undefined>(undefined);
