import { workVia } from '../ownership/owners';
import { peek, tagOf, UNREADABLE } from '../values/look';
import { describeRequest, type Probe } from './probe';
import { carry, isPlainPromise } from './promises';

export const fetchRequests: Probe = ({ patcher, context, ledger, holdBack }) => {
  patcher.owned(globalThis, 'fetch', ({ work, args: [input, init], boundary }) => (result) => {
    if (!isPlainPromise(result)) return result;
    const request = tagOf(input) === 'Request' ? input : undefined;
    const [method, given] = [peek(init, 'method') ?? request?.method, peek(init, 'signal') ?? request?.signal];
    const signal: AbortSignal | undefined = given === UNREADABLE ? undefined : (given as AbortSignal | undefined);
    const detail = describeRequest(method, input);
    const standing = signal && (() => (signal.aborted ? 'over' : 'stays'));
    const held = ledger.start(work, { kind: 'request', api: 'fetch', detail, standing }, boundary);

    const wait = holdBack(held);
    const answer = wait
      ? result.then(async (response) => {
          await wait(() => Boolean(signal?.aborted));
          signal?.throwIfAborted();
          return response;
        })
      : result;
    return carry(context, answer, () => {
      ledger.release(held, signal?.aborted ? 'released' : 'fired');
      held.standing = undefined;
      return workVia(held, false);
    });
  });
};
