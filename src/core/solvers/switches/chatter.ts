/** The pace of a switch is measured over this many of its changes … */
const WINDOW = 100;
/** … and it chatters if at that pace the rest of the run would hold more than this many. */
const MOST_CHANGES = 2e5;
/** Once the pace has grown so many times over, as it does where switches pile up, fewer are allowed. */
const [SPEED_UP, MOST_WHEN_FASTER] = [20, 5e3];
/** Changes within this share of the interval may be rounding errors in an argument that passes 0 slowly. */
const NOISE = 1e-10;
const LEAST_SPAN = 1e-13;
/** Then the run goes on unwatched for this multiple of their span, but only so many times in a row. */
const [LEAP, MOST_LEAPS] = [10, 3];

/** The changes of one switch. */
export class Pace {
  private changes = 0;
  private since = NaN;
  /** The time that the last window took, and the longest that any did. */
  private elapsed = 0;
  private longest = 0;
  private leaps = 0;

  /** Counts a change at t. True if the run could not reach `tEnd` at this pace. */
  chatters(t: number, tEnd: number): boolean {
    if (this.changes === 0) this.since = t;
    if (++this.changes % WINDOW !== 0) return false;
    const elapsed = (this.elapsed = Math.abs(t - this.since));
    this.since = t;
    this.longest = Math.max(this.longest, elapsed);
    const most = SPEED_UP * elapsed < this.longest ? MOST_WHEN_FASTER : MOST_CHANGES;
    if (WINDOW * Math.abs(tEnd - t) > most * elapsed) return true;
    this.leaps = 0;
    return false;
  }

  /** How far to go unwatched, in case this chatter is noise; 0 if it is not. */
  leap(length: number): number {
    const isNoise = this.elapsed < NOISE * length && ++this.leaps <= MOST_LEAPS;
    return isNoise ? LEAP * Math.max(this.elapsed, LEAST_SPAN * length) : 0;
  }
}
