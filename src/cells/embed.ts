import { createContext } from 'react';

/** Offers the code that embeds a cell in another page, where the page can share. */
export const EmbedContext = createContext<((id: string) => void) | undefined>(undefined);
