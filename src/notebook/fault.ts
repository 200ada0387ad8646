import { Refusal } from '../core/refusal.ts';

/** Something wrong in a notebook's file. Lines count from 1. */
export class Fault extends Refusal {
  readonly line: number;

  constructor(reason: string, line: number) {
    super(reason, `line ${line}`);
    this.line = line;
  }
}

/** A refusal placed as compilers place theirs, "euler.md:12", which an editor can follow. */
export function inFile(file: string, refusal: Refusal): Refusal {
  const line = /^line (\d+)$/.exec(refusal.place ?? '')?.[1];
  return line ? new Refusal(refusal.reason, `${file}:${line}`) : new Refusal(refusal.message, file);
}
