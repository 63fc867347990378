import { now } from '../platform';
import { type Action, actionOf } from './actions';
import { mask } from './mask';
import { createTypedText } from './typed-text';

/** What the user has done on the page, in words that another can follow. */
export interface Steps {
  userActed(event: Event, target: unknown): void;
  /** The address may have changed. */
  navigated(): void;
  note(action: Action): void;
  /** The last few up to a time, from the navigation that led to the component. The first says where they begin. */
  until(time: number, mountedAt: number): string[];
  clear(): void;
}

interface Step {
  at: number;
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

export function createSteps(): Steps {
  const typed = createTypedText();
  let steps: Step[] = [];
  let address = addressNow();

  function add(action: Action | undefined, to?: string): void {
    if (steps.push({ at: now(), action, times: 1, from: address, to }) > MAX_KEPT) steps.shift();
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
    if (!(action.verb === 'Type into' && isLast(action.verb))) add(action);
  }

  function wordsOf({ action, times, to }: Step): string {
    const where = to && typed.hide(to);
    if (!action) return `Go to ${where}`;
    const { verb, noun, name } = action;
    const what = [
      verb,
      noun && (name ? `the ${noun}` : `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`),
      name && `"${typed.hide(name)}"`,
    ];
    return `${what.filter(Boolean).join(' ')}${times > 1 ? ` ${times} times` : ''}${where ? `, which leads to ${where}` : ''}`;
  }

  function withoutRepeats(all: Step[]): Step[] {
    const merged: Step[] = [];
    for (const step of all) {
      const last = merged.at(-1);
      if (last && !last.to && !step.to && JSON.stringify(last.action) === JSON.stringify(step.action)) last.times++;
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
    until(time, mountedAt) {
      const first = Math.max(
        steps.findLastIndex(({ at, to }) => to && at <= mountedAt),
        0,
      );
      const shown = withoutRepeats(steps.slice(first).filter(({ at }) => at <= time)).slice(-MAX_SHOWN);
      const start = (shown[0] ?? steps[0])?.from ?? address;
      return [...(start ? [`Open ${typed.hide(start)}`] : []), ...shown.map(wordsOf)].map(mask);
    },
    clear() {
      steps = [];
      address = addressNow();
      typed.clear();
    },
  };
}
