import type { Effect, Owner, State, Work } from '../../ownership/model';
import { inBackground, microtask, now } from '../../platform';
import { guarded } from '../../platform/guard';
import type { Stack } from '../../stack';
import { sameContent } from '../../values/compare';
import { differencesOf } from '../../values/differences';
import { isNode, nodeProperty } from '../../values/look';
import type { RuleHooks, WatchContext } from '../rule';

/** It holds no text: that is the user's. */
export interface Overwrite {
  type: 'overwritten' | 'selected';
  effect: Effect;
  /** Of the write, or of the call that selected the text. */
  stack: Stack | undefined;
  /** What set the run off. */
  after: 'needless run' | 'response' | 'change';
}

type Field = HTMLInputElement | HTMLTextAreaElement;

/** An effect's write that may turn out to have changed the field. */
interface Suspect {
  work: Work;
  state: State;
  before: unknown;
  stack: Stack | undefined;
  isLate: boolean;
}

/** From a key press until the user does anything other than type. */
interface Typing {
  field: Field;
  text: string;
  at: number;
  suspects: Suspect[];
}

const TEXT_TYPES = /^(text|textarea|search|email|url|tel|password|number)$/;
const KEYS_THAT_ACT = /^(Enter|Escape|Tab|ArrowUp|ArrowDown|PageUp|PageDown)$/;
// Whatever an effect does sooner is the app's answer to the key, as an input mask's is.
const KEY_RESPONSE_MS = 100;
const MAX_SUSPECTS = 20;

const isTextField = (node: unknown): node is Field =>
  isNode(node) &&
  /^(input|textarea)$/i.test(String(nodeProperty(node, 'nodeName'))) &&
  TEXT_TYPES.test(String(nodeProperty(node, 'type')));

const hasFocus = (field: Field): boolean => Reflect.get(field.getRootNode(), 'activeElement') === field;

const isShortcut = (event: Event): boolean => ['ctrlKey', 'metaKey', 'altKey'].some((key) => Reflect.get(event, key));

const endsTyping = (event: Event): boolean =>
  event.type !== 'keydown' || KEYS_THAT_ACT.test(Reflect.get(event, 'key')) || isShortcut(event);

/** A box of a one-time code is selected as soon as it is full, so that the next key replaces it. */
const isAllSelected = ({ selectionStart, selectionEnd, value, maxLength }: Field): boolean =>
  value !== '' && selectionStart === 0 && selectionEnd === value.length && value.length !== maxLength;

/**
 * A form library keeps the text outside any state, and assigns it in the render that the effect asked for. React keeps a
 * controlled field's `defaultValue` equal to its value.
 */
const behindUncontrolled = ({ value, defaultValue }: Field, [first, ...others]: Suspect[]): Suspect | undefined =>
  value !== defaultValue && others.every(({ work }) => work.owner === first?.work.owner) ? first : undefined;

const isAppsEffect = ({ kind, effect }: Owner): boolean => kind === 'effect' && effect?.site.writer === 'app';

export function watchTyping({ raise, isFirst, wake, isRefreshing }: WatchContext<Overwrite>): RuleHooks {
  const needless = new WeakMap<Owner, () => boolean>();
  let typing: Typing | undefined;
  let beforeRun: string | undefined;

  /** It ran though none of its inputs has changed in content. */
  const wasNeedless = (run: Owner): boolean => needless.get(run)?.() ?? false;

  const isLate = ({ at }: Typing, { trigger }: Owner): boolean =>
    now() - at > KEY_RESPONSE_MS && (!trigger || trigger.links.some(({ through }) => through === 'request'));

  function report(
    type: Overwrite['type'],
    { owner, awaited }: Pick<Work, 'owner' | 'awaited'>,
    stack: Stack | undefined,
  ): void {
    const { effect, instance } = owner;
    const after = wasNeedless(owner) ? 'needless run' : awaited ? 'response' : 'change';
    if (effect && isFirst(effect, `lost-input ${type}`)) raise(instance, { type, effect, stack, after });
  }

  /** A field is rightly emptied once its text was sent, and rightly reformatted in answer to a key. */
  function isLoss(run: Owner, text: string, { text: typed }: Typing, late: boolean): boolean {
    if (text === typed || run.deps?.includes(typed)) return false;
    return wasNeedless(run) ? text !== '' || !!run.deps : late && text !== '';
  }

  const changedTo = ({ state, before }: Suspect, typed: string, text: string): boolean =>
    differencesOf(before, state.value).some((one) => String(one.before) === typed && String(one.after ?? '') === text);

  const check = guarded(() => {
    const current = typing;
    if (!current?.suspects.length) return;
    const { field, text: typed, suspects } = current;
    if (field.value === typed) return void (current.suspects = suspects.filter(({ state }) => state.written));
    const { value: text } = field;
    const culprit =
      suspects.findLast((suspect) => changedTo(suspect, typed, text)) ?? behindUncontrolled(field, suspects);
    if (culprit && hasFocus(field) && isLoss(culprit.work.owner, text, current, culprit.isLate))
      report('overwritten', culprit.work, culprit.stack);
    typing = undefined;
  });

  return {
    userActed(event, target) {
      if (event.type === 'keydown') check();
      if (event.type !== 'input') return void (endsTyping(event) && (typing = undefined));
      typing =
        isTextField(target) && target.value
          ? { field: target, text: target.value, at: now(), suspects: [] }
          : undefined;
    },
    willRun() {
      beforeRun = typing?.field.value;
    },
    ran(run, previous) {
      if (!typing || !isAppsEffect(run) || run.replay) return;
      const [before, { deps, instance }] = [previous?.deps, run];
      if (previous && !isRefreshing(instance))
        needless.set(run, () => !deps || (!!before && sameContent(before, deps)));
      const { field, text } = typing;
      // The field is not controlled by a state, and the effect has assigned to it.
      if (beforeRun === text && hasFocus(field) && isLoss(run, field.value, typing, isLate(typing, run)))
        report('overwritten', { owner: run, awaited: false }, undefined);
    },
    wrote({ work, state, mode, payload, stack }) {
      const { owner, driven, step } = work;
      if (!typing || !isAppsEffect(owner) || (owner.replay && !work.awaited) || driven || step === 'cleanup') return;
      if (typing.suspects.length >= MAX_SUSPECTS || (mode === 'value' && Object.is(payload, state.latest))) return;
      typing.suspects.push({
        work,
        state,
        before: state.latest,
        stack: stack(),
        isLate: work.awaited ? now() - typing.at > KEY_RESPONSE_MS : isLate(typing, owner),
      });
      inBackground(check, 0);
      wake();
    },
    touched(work, what, _, stack) {
      const current = typing;
      if (what !== 'selection' || !current || !isAppsEffect(work.owner) || work.via?.kind === 'listener') return;
      // A timer from before the first key, as for a dialog that opens, is no re-run.
      if (work.owner.effect?.runs === 1 || isAllSelected(current.field)) return;
      const at = stack();
      microtask(guarded(() => hasFocus(current.field) && isAllSelected(current.field) && report('selected', work, at)));
    },
    sweep() {
      check();
      if (typing && !hasFocus(typing.field)) typing = undefined;
      return undefined;
    },
  };
}
