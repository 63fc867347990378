import { now } from '@react-effect-monitor/core';
import { type Agent, type Entry, isReplayed, JOURNAL, type Locator, REPLAYED } from '../protocol';
import { elementOf, idOf, usable } from './elements';
import { elementAt, locatorOf } from './identity';
import { looksHarmful } from './links';

const CONTROL = 'a, button, summary, input, select, textarea, [role]';

const pathOf = ({ pathname, search, hash }: URL | Location): string => pathname + search + hash;
const locators = new Map<string, Locator>();

/** An element that has left the page keeps the locator that it had. */
function locatorFor(id: string): Locator | undefined {
  const element = elementOf(id);
  if (element) locators.set(id, locatorOf(element, locators.get(id)?.key ?? locators.size));
  return locators.get(id);
}

export function locate(locator: Locator): string | undefined {
  const element = elementAt(locator);
  return element && !looksHarmful(element) ? idOf(element) : undefined;
}

function note(name: Entry['name'], args: unknown[]): void {
  const entry: Entry = { at: now(), screen: pathOf(location), name, args };
  // It rejects once the scan is over.
  if (window === top) Reflect.get(globalThis, JOURNAL)(JSON.stringify(entry)).catch(() => {});
}

function lasting(argument: unknown, kind: string): unknown {
  if (typeof argument !== 'string') return argument;
  return kind === 'control' ? locatorFor(argument) : kind === 'link' ? pathOf(new URL(argument)) : argument;
}

/** Tells the command of each action, in a form that holds for another document. */
export function withJournal(agent: Agent): Agent {
  note('load', []);
  const noting = Object.keys(REPLAYED)
    .filter(isReplayed)
    .map((name) => {
      const act = (first: unknown, ...rest: unknown[]): unknown => {
        note(name, [lasting(first, REPLAYED[name]), ...rest]);
        return Reflect.apply(agent[name], agent, [first, ...rest]);
      };
      return [name, act];
    });
  return { ...agent, ...Object.fromEntries(noting) };
}

/** The same for what a person does. */
export function noteUser(): void {
  function hear({ type, target: given, isTrusted }: Event): void {
    const target = given instanceof Element && usable(given);
    if (!isTrusted || !target || target.localName === 'effect-monitor-overlay') return;
    const gesture = type === 'click' ? 'click' : target instanceof HTMLSelectElement ? 'choose' : 'fill';
    note('use', [locatorFor(idOf(target.closest(CONTROL) ?? target)), gesture]);
  }
  for (const type of ['click', 'input']) addEventListener(type, hear, { capture: true, passive: true });
}
