import { now } from '@react-effect-monitor/core';
import { originOf } from '@react-effect-monitor/core/outside';
import { type Agent, type Entry, JOURNAL, type Locator, REPLAYED } from '../protocol';
import { allElements, elementOf, idOf, isShown, labelOf } from './elements';
import { looksHarmful } from './links';

const CONTROL = 'a, button, summary, input, select, textarea, [role]';

const pathOf = ({ pathname, search, hash }: URL | Location): string => pathname + search + hash;
// A count in a label changes from run to run.
const nameOf = (element: Element): string => labelOf(element).replace(/\d+/g, '');

const kinOf = ({ tag, component }: Pick<Locator, 'tag' | 'component'>): Element[] =>
  allElements().filter((one) => one.tagName === tag && originOf(one).component === component && isShown(one));

const locators = new Map<string, Locator>();

/** One that has left the page keeps the locator that it had. */
function locatorOf(id: string): Locator | undefined {
  const element = elementOf(id);
  if (!element) return locators.get(id);
  const kind = { tag: element.tagName, component: originOf(element).component };
  const [label, kin] = [nameOf(element), kinOf(kind)];
  const position = kin.indexOf(element);
  const nth = kin.slice(0, Math.max(position, 0)).filter((one) => nameOf(one) === label).length;
  const locator = { ...kind, key: locators.get(id)?.key ?? locators.size, label, nth, position };
  locators.set(id, locator);
  return locator;
}

/** By its name, or else by its position among its like. */
export function locate(locator: Locator): string | undefined {
  const kin = kinOf(locator);
  const named = kin.filter((one) => nameOf(one) === locator.label);
  const element = named[locator.nth] ?? named[0] ?? kin[locator.position];
  return element && !looksHarmful(element) ? idOf(element) : undefined;
}

function note(name: Entry['name'], args: unknown[]): void {
  const entry: Entry = { at: now(), screen: pathOf(location), name, args };
  // It rejects once the scan is over.
  if (window === top) Reflect.get(globalThis, JOURNAL)(JSON.stringify(entry)).catch(() => {});
}

const isReplayed = (name: string): name is keyof typeof REPLAYED => name in REPLAYED;

function lasting(argument: unknown, kind: string): unknown {
  if (typeof argument !== 'string') return argument;
  return kind === 'control' ? locatorOf(argument) : kind === 'link' ? pathOf(new URL(argument)) : argument;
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
  function hear({ type, target, isTrusted }: Event): void {
    if (!isTrusted || !(target instanceof Element) || target.localName === 'effect-monitor-overlay') return;
    const gesture = type === 'click' ? 'click' : target instanceof HTMLSelectElement ? 'choose' : 'fill';
    note('use', [locatorOf(idOf(target.closest(CONTROL) ?? target)), gesture]);
  }
  for (const type of ['click', 'input']) addEventListener(type, hear, { capture: true, passive: true });
}
