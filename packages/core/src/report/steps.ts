import { builtin, now } from '../platform';
import type { Options } from '../types';
import { type Action, actionOf } from './actions';
import { mask } from './mask';
import { createTypedText } from './typed-text';

const SWITCHES = { provokeRaces: 'Provoke races', slowNetwork: 'Slow network' } satisfies {
  [Name in keyof Options]: string;
};

/** What the user has done on the page, in words that another can follow. */
export interface Steps {
  userActed(event: Event, target: unknown): void;
  /** The address may have changed. */
  navigated(): void;
  note(action: Action): void;
  /** This option is holding a response back. */
  held(option: keyof typeof SWITCHES): void;
  /**
   * The last few up to a time, from the navigation that led to the component. The first says where they begin.
   * `racedFrom`: when the request began that the next action has to overtake.
   */
  until(time: number, mountedAt: number, racedFrom?: number): string[];
  clear(): void;
}

interface Step {
  at: number;
  /** Of its last repeat, or its last keystroke. */
  lastAt: number;
  /** The action's name, without what had been typed by then. */
  name: string | undefined;
  /** Undefined for a navigation that no action led to. */
  action: Action | undefined;
  times: number;
  from: string;
  to: string | undefined;
}

const MAX_KEPT = 200;
const MAX_SHOWN = 7;
// A router may load code before it changes the address.
const NAVIGATION_MS = 1000;

/** The values of a query are often what was typed, also before this document. */
function addressNow(): string {
  const { pathname = '', search = '', hash = '' } = globalThis.location ?? {};
  return (pathname + search + hash).replace(/=[^&#]+/g, '=…');
}

function targetOf({ noun, name }: Action, shown: string | undefined): string | undefined {
  if (!shown) return noun && `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
  if (shown !== name && !/[\p{L}\p{N}]/u.test(shown)) return `the ${noun ?? 'element'} that shows the text you typed`;
  return noun ? `the ${noun} "${shown}"` : `"${shown}"`;
}

export function createSteps(): Steps {
  const typed = createTypedText();
  let steps: Step[] = [];
  let holds: { at: number; label: string }[] = [];
  let address = addressNow();

  function add(action: Action | undefined, to?: string): void {
    const [at, name] = [now(), action?.name && typed.hide(action.name)];
    if (steps.push({ at, lastAt: at, action, name, times: 1, from: address, to }) > MAX_KEPT) steps.shift();
  }

  function navigated(): void {
    const [to, last] = [addressNow(), steps.at(-1)];
    if (to === address) return;
    if (last && now() - last.at < NAVIGATION_MS && (!last.to || !last.action)) last.to = to;
    else add(undefined, to);
    address = to;
  }

  function note(action: Action): void {
    navigated();
    const isOnSame = (step: Step | undefined): boolean =>
      !!step?.action && step.action.name === action.name && step.action.noun === action.noun;
    const isLast = (verb: string): boolean => isOnSame(steps.at(-1)) && steps.at(-1)?.action?.verb === verb;
    // A double click begins with two clicks, and typing with one.
    while (/^(Double|Type)/.test(action.verb) && isLast('Click')) steps.pop();
    const typing = action.verb === 'Type into' && isLast(action.verb) && steps.at(-1);
    if (typing) typing.lastAt = now();
    else add(action);
  }

  function wordsOf({ action, name, times, to }: Step, isHurried: boolean): string {
    const where = to && typed.hide(to);
    if (!action) return `Go to ${where}`;
    const what = [action.verb, targetOf(action, name), times > 1 && `${times} times`].filter(Boolean).join(' ');
    const hurry = isHurried ? ' quickly, before the earlier response arrives' : '';
    return `${what}${hurry}${where ? `, which leads to ${where}` : ''}`;
  }

  function withoutRepeats(all: Step[]): Step[] {
    const merged: Step[] = [];
    for (const step of all) {
      const last = merged.at(-1);
      if (last && !last.to && !step.to && JSON.stringify(last.action) === JSON.stringify(step.action))
        Object.assign(last, { times: last.times + 1, lastAt: step.lastAt });
      else merged.push({ ...step });
    }
    return merged;
  }

  return {
    note,
    navigated,
    userActed(event, target) {
      if (event.type === 'input') typed.note(target);
      const action = actionOf(event, target);
      if (action) note(action);
    },
    held(option) {
      if (holds.push({ at: now(), label: SWITCHES[option] }) > MAX_KEPT) holds.shift();
    },
    until(time, mountedAt, racedFrom = Infinity) {
      const first = Math.max(
        steps.findLastIndex(({ at, to }) => to && at <= mountedAt),
        0,
      );
      const shown = withoutRepeats(steps.slice(first).filter(({ at }) => at <= time)).slice(-MAX_SHOWN);
      const start = (shown[0] ?? steps[0])?.from ?? address;
      const switches = new Set(holds.flatMap(({ at, label }) => (at >= mountedAt && at <= time ? label : [])));
      const hurried = shown.find(({ action, lastAt }) => action && lastAt > racedFrom);
      return [
        // A test has no page to open.
        ...(start && !builtin ? [`Open ${typed.hide(start)}`] : []),
        ...[...switches].map((label) => `Switch on "${label}" in the overlay`),
        ...shown.map((step) => wordsOf(step, step === hurried)),
      ].map(mask);
    },
    clear() {
      steps = [];
      holds = [];
      address = addressNow();
      typed.clear();
    },
  };
}
