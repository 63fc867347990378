import type { Owner, Work } from '../../ownership/model';
import { now } from '../../platform';
import { differencesOf } from '../../values/differences';
import { isNode, nodeProperty } from '../../values/look';
import { hasFailed, isWaiting, type Proof, UNMOUNT_LAG_MS, unmountedAt } from './observation';

/**
 * While the user was in the field, the effect got something other than the typed text, and left the field alone. A run
 * that gets the typed text back would pass with the fault too.
 */
export const sparesTyping: Proof = (_, observe) => {
  const inconclusive = new WeakSet<Owner>();
  let field: unknown;

  function observeIfTyping(owner: Owner): void {
    const isTyping = isNode(field) && field === Reflect.get(field.getRootNode(), 'activeElement');
    if (isTyping && nodeProperty(field, 'value'))
      observe({ owner, holds: () => !inconclusive.has(owner) && !isWaiting(owner.instance) });
  }

  return {
    userActed: ({ type }, target) => void (type === 'input' && (field = target)),
    ran(run, previous) {
      if (!field || !previous || run.replay) return;
      const typed = nodeProperty(field, 'value');
      if (differencesOf(previous.deps, run.deps).some(({ after }) => String(after) === typed)) inconclusive.add(run);
      observeIfTyping(run);
    },
    released(resource) {
      if (hasFailed(resource)) inconclusive.add(resource.owner);
      else if (resource.kind === 'request' && resource.status === 'fired') observeIfTyping(resource.owner);
    },
    wrote: ({ work, payload }) => void (typeof payload !== 'boolean' && inconclusive.add(work.owner)),
    touched: ({ owner }, what) => void (what === 'selection' && inconclusive.add(owner)),
  };
};

/** After typing, the component sent a request or wrote to storage as it unmounted, or later. */
export const savesOnLeaving: Proof = (_, observe) => {
  let hasTyped = false;

  function noteSave({ owner }: Work): void {
    const at = now() + UNMOUNT_LAG_MS;
    const wasOnLeaving = (): boolean => unmountedAt(owner.instance) > 0 && at >= unmountedAt(owner.instance);
    if (hasTyped) observe({ owner, isInAnyEffect: true, holds: wasOnLeaving });
  }

  return {
    userActed: ({ type }) => void (hasTyped ||= type === 'input'),
    started: ({ request, work }) => void (request && request.method !== 'GET' && noteSave(work)),
    touched: (work, what) => void (what === 'storage write' && noteSave(work)),
  };
};
