import { Refusal } from '../core/refusal.ts';

/** Something wrong in a notebook's file. Lines count from 1. */
export class Fault extends Refusal {
  readonly line: number;

  constructor(reason: string, line: number) {
    super(reason, `line ${line}`);
    this.line = line;
  }
}
