import type { Owner, State, Work } from '../../ownership/model';
import { isAppsEffect, nextOrder } from '../../ownership/owners';
import { inBackground, microtask, now } from '../../platform';
import { guarded } from '../../platform/guard';
import type { Stack } from '../../stack';
import { sameContent } from '../../values/compare';
import { differencesOf } from '../../values/differences';
import type { RuleHooks, WatchContext } from '../rule';
import { type Field, hasFocus, isAllSelected, isTextField, isUncontrolled, standsFor, textIn } from './fields';

/** It holds no text: that is the user's. */
export interface Overwrite {
  type: 'overwritten' | 'selected';
  owner: Owner;
  /** Of the write, or of the call that selected the text. */
  stack: Stack | undefined;
  after: 'needless run' | 'response' | 'echo' | 'change';
}

/** A write that may turn out to have changed the field. */
interface Suspect {
  work: Work;
  state: State;
  before: unknown;
  stack: Stack;
  at: number;
  source: Source;
}

/** What the user last left in a field. It is kept until they do anything other than fill in fields. */
interface Typing {
  field: Field;
  text: string;
  at: number;
  order: number;
  /** A response has arrived since, to a request that was sent before. */
  hasOlderResponse: boolean;
  suspects: Suspect[];
}

/** `older`: work that began before the last key, and so cannot know of it. `answer`: the app's answer to the key, as an input mask's is. */
type Source = 'older' | 'unrelated' | 'answer';

const KEYS_THAT_ACT = /^(Enter|Escape|ArrowUp|ArrowDown|PageUp|PageDown)$/;
// An answer to a key whose way cannot be followed still comes this soon.
const KEY_RESPONSE_MS = 100;
// An editor gets the new text from an effect, one render later.
const SHOWN_WITHIN_MS = 200;
const MAX_SUSPECTS = 20;
const MAX_FIELDS = 5;

const isShortcut = (event: Event): boolean => ['ctrlKey', 'metaKey', 'altKey'].some((key) => Reflect.get(event, key));

function goesOnFillingIn(event: Event, target: unknown, latest: Typing | undefined): boolean {
  if (event.type === 'keydown') return !KEYS_THAT_ACT.test(Reflect.get(event, 'key')) && !isShortcut(event);
  return event.type === 'focusout' || (event.type === 'click' && isTextField(target) && target !== latest?.field);
}

function sourceOf(
  { owner, turn, awaited, driven }: Pick<Work, 'owner' | 'turn' | 'awaited' | 'driven'>,
  typing: Typing,
): Source {
  if (awaited && turn.order < typing.order) return 'older';
  if (driven || !isAppsEffect(owner)) return 'answer';
  const { trigger } = owner;
  const followsResponse = !trigger || trigger.links.some(({ through }) => through === 'request');
  if (!awaited && followsResponse && typing.hasOlderResponse) return 'older';
  return now() - typing.at > KEY_RESPONSE_MS && (awaited || followsResponse) ? 'unrelated' : 'answer';
}

/** A form library keeps the text outside any state, and assigns it in the render that the effect asked for. */
const behindUncontrolled = (field: Field, [first, ...others]: Suspect[]): Suspect | undefined =>
  isUncontrolled(field) && others.every(({ work }) => work.owner === first?.work.owner) ? first : undefined;

export function watchTyping({ raise, isFirst, wake, isRefreshing }: WatchContext<Overwrite>): RuleHooks {
  const needless = new WeakMap<Owner, () => boolean>();
  let typings: Typing[] = [];
  let beforeRun: string | undefined;

  /** It ran though none of its inputs has changed in content. */
  const wasNeedless = (run: Owner): boolean => needless.get(run)?.() ?? false;

  function report(
    type: Overwrite['type'],
    { owner, awaited, driven }: Pick<Work, 'owner' | 'awaited' | 'driven'>,
    stack?: Stack,
  ): void {
    const isEcho = awaited && (driven || owner.kind === 'handler');
    const after = wasNeedless(owner) ? 'needless run' : isEcho ? 'echo' : awaited ? 'response' : 'change';
    if (isFirst(owner.effect ?? owner.instance, `lost-input ${type}`))
      raise(owner.instance, { type, owner, stack, after });
  }

  /** A field is rightly emptied once its text was sent, and rightly reformatted in answer to a key. */
  function isLoss(run: Owner, { field, text: typed }: Typing, source: Source): boolean {
    const text = textIn(field);
    if (text === typed || !field.isConnected) return false;
    if (source === 'older') return !text.includes(typed);
    if (!hasFocus(field) || run.deps?.includes(typed)) return false;
    return wasNeedless(run) ? text !== '' || !!run.deps : source === 'unrelated' && text !== '';
  }

  /** Returns whether the field still has the typed text. */
  function isIntact(typing: Typing): boolean {
    const { field, text: typed, suspects } = typing;
    const text = textIn(field);
    typing.suspects = suspects.filter(({ state, at }) => state.written || now() - at < SHOWN_WITHIN_MS);
    if (text === typed) return true;
    const hasReplacedText = ({ state, before }: Suspect): boolean =>
      differencesOf(before, state.value).some(
        (one) => standsFor(one.before, typed, field) && standsFor(one.after, text, field),
      );
    const culprit = suspects.findLast(hasReplacedText) ?? behindUncontrolled(field, suspects);
    if (culprit && isLoss(culprit.work.owner, typing, culprit.source))
      report('overwritten', culprit.work, culprit.stack);
    return false;
  }

  const check = guarded(() => {
    typings = typings.filter(
      (typing) => typing.field.isConnected && (typing.suspects.length === 0 || isIntact(typing)),
    );
  });

  return {
    userActed(event, target) {
      if (event.type === 'keydown') check();
      if (event.type !== 'input') return void (goesOnFillingIn(event, target, typings.at(-1)) || (typings = []));
      if (!isTextField(target)) return void (typings = []);
      typings = typings.filter(({ field }) => field !== target).slice(1 - MAX_FIELDS);
      const text = textIn(target);
      if (text)
        typings.push({ field: target, text, at: now(), order: nextOrder(), hasOlderResponse: false, suspects: [] });
    },
    released({ kind, status, work }) {
      if (kind !== 'request' || status !== 'fired') return;
      for (const typing of typings) typing.hasOlderResponse ||= work.turn.order < typing.order;
    },
    willRun() {
      const typing = typings.at(-1);
      beforeRun = typing && textIn(typing.field);
    },
    ran(run, previous) {
      const typing = typings.at(-1);
      if (!typing || !isAppsEffect(run) || run.replay) return;
      const [before, { deps, instance }] = [previous?.deps, run];
      if (previous && !isRefreshing(instance))
        needless.set(run, () => !deps || (!!before && sameContent(before, deps)));
      if (beforeRun !== typing.text || textIn(typing.field) === typing.text) return;
      // The effect has assigned to the field. If it only shows a state, the write to that state is the fault.
      const work = { owner: run, turn: run, awaited: false, driven: false };
      if (typing.suspects.some(({ state }) => deps?.includes(state.value))) check();
      else if (isLoss(run, typing, sourceOf(work, typing))) report('overwritten', work);
    },
    wrote({ work, state, mode, payload, stack }) {
      const { owner, awaited, step } = work;
      if (typings.length === 0 || (owner.replay && !awaited) || step === 'cleanup') return;
      // A library's response reaches a field only through the app's own code.
      const isLibrarys = !!owner.effect && owner.effect.site.writer !== 'app';
      if (isLibrarys || (mode === 'value' && Object.is(payload, state.latest))) return;
      for (const typing of typings) {
        const source = sourceOf(work, typing);
        const mayHarm = source !== 'answer' || (isAppsEffect(owner) && !work.driven);
        if (!mayHarm || typing.suspects.length >= MAX_SUSPECTS) continue;
        typing.suspects.push({ work, state, before: state.latest, stack: stack(), at: now(), source });
        inBackground(check, 0);
        wake();
      }
    },
    touched(work, what, _, stack) {
      const { field } = typings.at(-1) ?? {};
      if (what !== 'selection' || !field || !isAppsEffect(work.owner) || work.via?.kind === 'listener') return;
      // A timer from before the first key, as for a dialog that opens, is no re-run.
      if (work.owner.effect?.runs === 1 || !hasFocus(field) || isAllSelected(field)) return;
      const at = stack();
      microtask(guarded(() => hasFocus(field) && isAllSelected(field) && report('selected', work, at)));
    },
    sweep() {
      check();
      return typings.some(({ suspects }) => suspects.length > 0) ? 'watch' : undefined;
    },
  };
}
