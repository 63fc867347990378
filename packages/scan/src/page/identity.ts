// The one way to name an element, for the tour, the explorer and a recheck.

import { originOf } from '@react-effect-monitor/core/outside';
import type { Locator } from '../protocol';
import { allElements, isShown, labelOf } from './elements';

export interface Identity {
  tag: string;
  /** The nearest component of the app that led to the element. */
  component: string;
  /** The same for the elements that one place in the code renders, such as the rows of a list. An edit may change it. */
  family: string;
}

const texts = new WeakMap<object, string>();

export function textOf(handler: object): string {
  const text = texts.get(handler) ?? Function.prototype.toString.call(handler);
  texts.set(handler, text);
  return text;
}

export function identityOf(element: Element): Identity {
  const [tag, { component, handlers }] = [element.tagName, originOf(element)];
  return { tag, component, family: [component, tag, ...handlers.map((handler) => textOf(handler).length)].join(' ') };
}

/** A count in a label changes from run to run. */
export const lastingPartOf = (label: string): string => label.replace(/\d+/g, '');

const nameOf = (element: Element): string => lastingPartOf(labelOf(element));

const kinOf = ({ tag, component }: Pick<Locator, 'tag' | 'component'>): Element[] =>
  allElements().filter((one) => one.tagName === tag && originOf(one).component === component && isShown(one));

export function locatorOf(element: Element, key: number): Locator {
  const { tag, component } = identityOf(element);
  const [label, kin] = [nameOf(element), kinOf({ tag, component })];
  const position = kin.indexOf(element);
  const nth = kin.slice(0, Math.max(position, 0)).filter((one) => nameOf(one) === label).length;
  return { tag, component, key, label, nth, position };
}

/** By its name, or else by its position among its like. */
export function elementAt(locator: Locator): Element | undefined {
  const kin = kinOf(locator);
  const named = kin.filter((one) => nameOf(one) === locator.label);
  return named[locator.nth] ?? named[0] ?? kin[locator.position];
}
