// Whatever made-up thing the code waits for is a request, and the scene chooses when each is answered.

import { MAX_PER_ROUND, nextTask } from './clock';
import { onNewScene, stage } from './stage';
import { isRealFunction, observers, type Origin, standIn } from './stand-ins';

interface Pending {
  origin: Origin;
  round: number;
  isCancelled: boolean;
  answer(): void;
}

/** In the key of each value that comes of a response. */
export const RESPONSE = 'response ';

let pending: Pending[] = [];
/** The keys of the requests of each round. */
export const sent = new Map<number, string[]>();
onNewScene(() => {
  pending = [];
  sent.clear();
});

export function responseTo({ key, name }: Origin, fields?: object): object {
  const marked = key.startsWith(RESPONSE) ? key : RESPONSE + key;
  return standIn({ key: marked, root: marked, name, isSettled: true }, fields);
}

export function request<T>(origin: Origin, response: () => T): Promise<T> {
  const { round } = stage;
  sent.set(round, [...(sent.get(round) ?? []), origin.key]);
  return new Promise((resolve) =>
    pending.push({ origin, round, isCancelled: false, answer: () => resolve(response()) }),
  );
}

observers.promiseOf = (origin) => request(origin, () => responseTo(origin));

// A package's way to cancel is not known. So a call may cancel if it is made on a value that an older run's request
// used, or if the effect's cleanup makes it on the package that sent the request.
observers.called.push(({ callee: { holder, root, round, key }, args }) => {
  const isEnding = stage.step === 'cleanup';
  const isOnPackage = isEnding && !stage.isInBystander && round === undefined && !args.some(isRealFunction);
  for (const one of pending) {
    const isOlder = round === one.round && (isEnding || round < stage.round);
    const isOnItsValue = isOlder && one.origin.key.includes(holder?.round === undefined ? key : holder.key);
    if (isOnItsValue || (isOnPackage && one.origin.key.startsWith(root))) one.isCancelled = true;
  }
});

const isOpen = ({ isCancelled, origin }: Pending): boolean =>
  !isCancelled && !origin.signals?.some(({ aborted }) => aborted);

/** Answers the open requests of one round, or of all. Returns whether there were any. */
export async function answerRequests(round?: number): Promise<boolean> {
  const due = pending.filter((one) => (round ?? one.round) === one.round);
  const outer = stage.round;
  pending = pending.filter((one) => !due.includes(one));
  for (const one of due.filter(isOpen).slice(0, MAX_PER_ROUND)) {
    stage.round = one.round;
    one.answer();
    await nextTask();
    await nextTask();
  }
  stage.round = outer;
  return due.length > 0;
}
