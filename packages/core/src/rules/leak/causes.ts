import type { Finding } from '../../types';
import type { Cause } from '../draft';
import type { Proof } from '../proofs/observation';
import { isDestroyed, isReleased, isUnsubscribed } from './proofs';

/** All that the grade of a leak follows from. Plain data, so that it can be kept and graded again. */
export interface LeakFacts {
  /** `library-call`: the app called a library, which started it. `library` also stands for code that cannot be told. */
  code: 'app' | 'library-call' | 'library';
  state: 'stays' | 'pending' | 'ended';
  didHarm: boolean;
  pilesUp: boolean;
  /** Its owner, or that it is still there, is only a guess. */
  isGuess: boolean;
  /** A mounted component shares it, and it has not called the ended one. */
  isShared: boolean;
  /** Its callback can run the component's code. */
  reachesComponent: boolean;
  /** It wrote its own unmounted state once, and React before 18 complains of that. */
  reactComplains: boolean;
  /** A handler or a callback started the timeout, which can only set a state that React 18 lets it set. */
  onlySetsState?: boolean;
  /** There is one for the whole app, or two only because of StrictMode's replay. */
  isAppWide: boolean;
  ceiling?: 'known-from-source' | 'never-destroyed' | 'may-go-away';
}

type Column = 'did-harm' | 'piles-up' | 'stays' | 'pending' | 'ended';
type Grade = 'error' | 'warning' | 'info' | 'none';

/** `wait`: it is graded again once more components have unmounted. */
export interface Graded {
  grade: Grade | 'wait';
  cause: Cause;
}

export const TABLE: Record<LeakFacts['code'], Record<Column, Grade>> = {
  app: { 'did-harm': 'error', 'piles-up': 'error', stays: 'error', pending: 'warning', ended: 'info' },
  'library-call': { 'did-harm': 'error', 'piles-up': 'error', stays: 'info', pending: 'info', ended: 'none' },
  library: { 'did-harm': 'warning', 'piles-up': 'warning', stays: 'info', pending: 'info', ended: 'none' },
};

const WHOSE: Record<LeakFacts['code'], string> = {
  app: 'Your code started this resource',
  'library-call': 'Your call into a library started this resource',
  library: 'A library or unknown code started this resource',
};

const SEEN: Record<Column, string> = {
  'did-harm': 'it kept working after it should have stopped',
  'piles-up': 'the same line has left more than one',
  stays: 'nothing stops it',
  pending: 'it can still run once',
  ended: 'it ended without doing harm',
};

/** What moves a grade away from its cell. A finding has the kind's noun in place of "resource". */
export const QUALIFIERS = {
  'cannot-reach': 'This resource is still there, but it cannot affect the component.',
  'app-wide': 'This resource exists only once in the whole app, or twice because of StrictMode.',
  'react-complains': 'This resource set state after unmount. React 16 and 17 log an error for that.',
  'known-from-source': 'No code ends this resource, but it has not called the unmounted component yet.',
  'never-destroyed':
    'Listeners or timers of the library were still alive after unmount, and the component never destroys the instance.',
  'only-sets-state':
    'The timeout can only set the state of its own component, which React ignores after unmount. It fails no test by itself.',
  'may-go-away': 'Nothing stops this resource, but it did no harm, and it may be freed with the object that it is on.',
};

/** Why there is no finding, whatever the cell. */
export const SILENT = {
  shared: 'A mounted component shares it. It is graded again when that component unmounts.',
  guessed: 'Its owner, or that it is still there, is only a guess, and no harm was seen.',
  nobodys: 'React, a dev server or the DOM emulator started it.',
  'kept-by-run': 'The effect ran again without starting a second one, and may still release this one.',
  'has-ended': 'It has been released or has finished meanwhile.',
  'may-be-ended': 'The component has code that may end the subscription.',
  'not-known-to-stay': 'The run is not known to have subscribed, or not on something that outlives the component.',
};

export const silentCause = (id: keyof typeof SILENT): Cause => ({ id, reason: SILENT[id] });

const qualified = (grade: 'warning' | 'info', id: keyof typeof QUALIFIERS): Graded => ({
  grade,
  cause: { id, reason: QUALIFIERS[id] },
});

export function gradeLeak(facts: LeakFacts): Graded {
  const { code, state, didHarm, pilesUp, ceiling } = facts;
  if (facts.isShared) return { grade: 'wait', cause: silentCause('shared') };
  if (facts.isGuess && !pilesUp && !didHarm) return { grade: 'none', cause: silentCause('guessed') };

  const column = didHarm ? 'did-harm' : pilesUp ? 'piles-up' : state;
  const grade = TABLE[code][column];
  if (!didHarm && (grade === 'error' || grade === 'warning')) {
    if (!facts.reachesComponent) return qualified('info', 'cannot-reach');
    if (facts.isAppWide && !pilesUp) return qualified('info', 'app-wide');
    if (facts.onlySetsState && column === 'pending') return qualified('warning', 'only-sets-state');
    if (ceiling && grade === 'error') return qualified('warning', ceiling);
  }
  if (column === 'ended' && grade !== 'none' && facts.reactComplains) return qualified('warning', 'react-complains');
  return { grade, cause: { id: `${code}-${column}`, reason: `${WHOSE[code]}, and ${SEEN[column]}.` } };
}

/** What shows a leak fixed depends on what was left, not on its grade. */
export const proofFor = ({ resource }: Finding): Proof =>
  resource?.kind === 'subscription' ? isUnsubscribed : resource?.kind === 'instance' ? isDestroyed : isReleased;
