import {
  classComponentAt,
  effectAt,
  frameOf,
  isInitialValue,
  isKeptCurrent,
  isLoadedElsewhere,
  isOnlyTested,
  listIn,
  type Loader,
  missingInputs,
  type Node,
  nodesRunBy,
  runsCallOf,
} from '../../code';
import type { Effect } from '../../ownership/model';
import type { Frames } from '../../source/frames';
import type { Place } from '../draft';
import { inputOf } from '../shared/inputs';
import { framesOf, writtenState } from '../shared/places';
import { tag } from '../shared/words';
import { type Change, changeOf } from './changes';
import { loadedWith } from './requests';
import type { Located, ReadFacts } from '../table';
import type { Load, Seen } from './watch';

export interface Facts extends Located {
  change: Change;
  isClass: boolean;
  /** What the old value went into, where the response is still in the state. */
  request: string | undefined;
}

type Subject = Loader & { place: Place; listed: Node[] };

async function subjectOf(effect: Effect, frames: Frames): Promise<Subject | undefined> {
  const stack = await framesOf(effect, frames);
  if (effect.site.built) {
    const { scope, at: built, didMount: code, handlesUpdates } = (await classComponentAt(stack)) ?? {};
    if (!scope || !built || !code || handlesUpdates) return undefined;
    const at = frameOf(code, built, 'componentDidMount');
    return { code, scope, place: { at, stack: [at] }, listed: [] };
  }
  const { call, callback: code, scope } = (await effectAt(stack[0])) ?? {};
  const list = effect.deps?.length === 0 ? [] : call && listIn(call);
  return (
    code && scope && list && { code, scope, place: { at: stack[0], stack }, listed: list.flatMap((dep) => dep ?? []) }
  );
}

async function oldRequestOf(change: Change, load: Load, subject: Subject, frames: Frames): Promise<string | undefined> {
  const request = !load.isReplaced && !isInitialValue(change.node, subject.scope) && loadedWith(change, load);
  if (!request) return undefined;
  const states = await Promise.all([...load.states].map((state) => writtenState(state, frames)));
  const setters = states.flatMap(({ setter }) => setter ?? []);
  return isLoadedElsewhere(subject, change.inEffect, change.setter, setters) ? undefined : request;
}

type Silent = 'run-ended' | 'no-list' | 'lists-all' | 'unchanged';

export const readFacts: ReadFacts<Seen, Facts, Silent> = async (seen, instance, { frames }) => {
  const { effect, load } = seen;
  const inputs = seen.inputs();
  if (!inputs) return 'run-ended';
  const subject = await subjectOf(effect, frames);
  const missing = subject
    ? await missingInputs(nodesRunBy(subject.code, subject.scope), subject.listed, subject.place.stack)
    : [];
  if (!subject || missing.length === 0) {
    seen.noteComplete();
    return subject ? 'lists-all' : 'no-list';
  }

  let hinted: Facts | undefined;
  for (const input of missing) {
    const change = await changeOf(input, inputs, subject.place.stack, frames);
    if (!change || (change.setter && runsCallOf(subject, change.setter))) continue;
    if (isOnlyTested(change.inEffect) && !change.seen === !change.current) continue;
    const facts = {
      place: { ...subject.place, inputs: inputOf(change.origin) },
      component: tag(instance),
      change,
      isClass: !!effect.site.built,
      request: load && (await oldRequestOf(change, load, subject, frames)),
    };
    if (facts.request) return facts;
    // What is computed from a changed value may have stayed the same.
    if (change.node === change.inEffect && (load || !isKeptCurrent(subject, change.inEffect))) hinted ??= facts;
  }
  return hinted ?? 'unchanged';
};
