/** Bad input, as opposed to a fault of ours: the message names the place and the cause. */
export class Refusal extends Error {
  override name = 'Refusal';
  readonly reason: string;
  readonly place?: string;

  constructor(reason: string, place?: string) {
    super(place ? `${place}: ${reason}` : reason);
    this.reason = reason;
    this.place = place;
  }
}

/** Runs `work`, and puts `place` in front of any refusal that it raises. */
export function at<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.message, place) : error;
  }
}

/** The result of `work`, or the refusal that it raises. */
export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
