/** The code has a shape for which the right edit is not certain, so there is no patch. */
export class Doubt extends Error {}

export function inDoubt(): never {
  throw new Doubt();
}

/** Undefined where the work ends in doubt. */
export function unlessInDoubt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Doubt) return undefined;
    throw error;
  }
}
