import { guarded } from '../platform/guard';
import type { Resource, Standing, Work } from '../ownership/model';
import { type AnyFunction, microtask, now } from '../platform';
import { captureStack, type Stack } from '../stack';
import type { Probe } from './probe';
import { describeTarget } from './targets';

/** Owned code has got hold of the style or the classes of <html> or <body>. What it did with them shows a moment later. */
interface Reach {
  element: Element;
  work: Work;
  stack: Stack;
  before: string[];
  style: string | null;
  at: number;
}

const LOCK = /\boverflow(?:-y)?:\s*(?:hidden|clip)/;
const MAX_SHARERS = 20;

/** The selectors of the rules that lock, with those of nested rules spelled out. */
function* lockingSelectors(holder: any, outer?: string): Generator<string> {
  // The rules of a sheet from another origin are closed to scripts.
  if (!holder || (holder.href && new URL(holder.href, location.href).origin !== location.origin)) return;
  for (const rule of holder.cssRules ?? []) {
    const own: string | undefined = rule.selectorText;
    const selector = own && outer ? own.replaceAll('&', `:is(${outer})`) : (own ?? outer);
    if (selector && LOCK.test(rule.style?.cssText ?? '')) yield selector;
    yield* lockingSelectors('styleSheet' in rule ? rule.styleSheet : rule, selector);
  }
}

/** Read from the style sheets, because asking for a computed style can start a transition that the app would not have. */
function classLocks(name: string): boolean {
  const namesClass = (selector: string): boolean =>
    selector
      .replaceAll('\\', '')
      .split(`.${name}`)
      .slice(1)
      .some((rest) => !/^[\w-]/.test(rest));
  const isOfPage = (selector: string): boolean =>
    [document.documentElement, document.body].some((element) => element.matches(selector));
  // A list's other selectors say nothing of this class. Commas in brackets belong to one selector.
  const selectors = [...document.styleSheets].flatMap((sheet) => [...lockingSelectors(sheet)]);
  return selectors
    .filter(namesClass)
    .flatMap((list) => list.split(/(?<!\\),(?![^(]*\)|[^[]*])/))
    .filter(namesClass)
    .some(isOfPage);
}

/** All about an element that may lock it: its inline overflow, and each of its classes. */
const marksOf = (element: Element): string[] => [
  ...(LOCK.exec(element.getAttribute('style') ?? '') ?? []),
  ...(element.getAttribute('class')?.match(/\S+/g) ?? []).map((name) => `.${name}`),
];

export const scrollLocks: Probe = ({ patcher, context, registry }) => {
  const locks = new Map<string, Resource>();
  const lockingMarks = new Map<string, boolean>();
  let reach: Reach | undefined;
  // Code that has set another style may look at the element again, which does not make it share a lock.
  const restylers = new WeakSet<Work>();

  function isLocking(mark: string): boolean {
    if (!lockingMarks.has(mark)) lockingMarks.set(mark, !mark.startsWith('.') || classLocks(mark.slice(1)));
    return lockingMarks.get(mark) === true;
  }

  function hold({ element, work, stack, at }: Reach, mark: string, detail: string): void {
    const target = element === document.body ? 'document.body' : 'document.documentElement';
    const release = mark.startsWith('.')
      ? `${target}.classList.remove('${mark.slice(1)}')`
      : `${target}.style.removeProperty('${mark.replace(/:.*/, '')}')`;
    const standing = (): Standing => (marksOf(element).includes(mark) ? 'stays' : 'over');
    locks.set(
      detail,
      registry.start(work, { kind: 'scroll-lock', api: 'style', detail, stack, at, standing, release }, hold),
    );
  }

  const settle = guarded((): void => {
    const last = reach;
    reach = undefined;
    if (!last) return;
    if (last.element.getAttribute('style') !== last.style) restylers.add(last.work);
    const mayShare = !restylers.has(last.work) && marksOf(last.element).join() === last.before.join();
    for (const mark of marksOf(last.element)) {
      const detail = `${mark} on ${describeTarget(last.element)}`;
      const known = locks.get(detail);
      if (!last.before.includes(mark) && isLocking(mark)) {
        if (known) registry.release(known);
        hold(last, mark, detail);
      } else if (known && last.work.owner.instance !== known.owner.instance && mayShare) {
        // A second dialog finds the page locked, and needs it to stay so.
        known.sharers = [...(known.sharers ?? []).slice(-MAX_SHARERS), last.work.owner.instance];
      }
    }
  });

  function note(element: Element, boundary: AnyFunction): void {
    settle();
    const work = context.current();
    if (!work || work.step === 'cleanup') return;
    reach = {
      element,
      work,
      stack: captureStack(boundary),
      before: marksOf(element),
      style: element.getAttribute('style'),
      at: now(),
    };
    context.apart(microtask, undefined, [settle]);
  }

  for (const Class of [globalThis.HTMLBodyElement, globalThis.HTMLHtmlElement]) {
    for (const key of ['style', 'classList', 'className']) patcher.usesOn(Class?.prototype, key, note);
  }
  const { HTMLBodyElement: Body, HTMLHtmlElement: Html } = globalThis;
  const isPage = (node: unknown): boolean => node instanceof Body || node instanceof Html;
  if (Body && Html)
    patcher.callsOn(Body.prototype, 'setAttribute', isPage, (element, _, boundary) => {
      // A DOM written in JavaScript calls it for the change to `style` or `classList` that is already noted.
      if (reach?.element !== element || reach?.work !== context.current()) note(element, boundary);
    });
};
