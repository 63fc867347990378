// In a bundle, a script's address does not tell a library's code from the app's, so all of it gets the closer watch.

/** The lines at which the code changes from the app's to a library's, and back. */
export type Boundaries = number[];

export interface BundleReader {
  /** Many frames lie in this script, so it is worth reading. */
  read(script: string): void;
}

// A small app costs little, and is spared the request.
const FRAMES_BEFORE_READING = 3000;
const MAX_SCRIPTS = 2000;

const scripts = new Map<string, number | Boundaries>();
let learned = 0;
let reader: BundleReader | undefined;

export function readBundlesWith(given: BundleReader | undefined): void {
  reader = given;
}

export function learnBundle(script: string, boundaries: Boundaries): void {
  scripts.set(script, boundaries);
  learned++;
}

export const bundlesLearned = (): number => learned;

/** False until the script has been read. The line is asked for only then, since it takes a search. */
export function isLibraryInBundle(script: string, lineOf: () => number): boolean {
  const known = scripts.get(script) ?? 0;
  if (typeof known === 'number') {
    if (reader && (known > 0 || scripts.size < MAX_SCRIPTS)) scripts.set(script, known + 1);
    if (known === FRAMES_BEFORE_READING) reader?.read(script);
    return false;
  }
  const line = lineOf();
  return known.findLastIndex((boundary) => boundary <= line) % 2 === 0;
}
