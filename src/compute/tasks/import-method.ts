import { importMethod } from '../../core/formats/import/import.ts';

export const run = (text: string) => importMethod(text, { sliders: true });
