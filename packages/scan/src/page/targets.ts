import { buildOf, handlersOf } from '@react-effect-monitor/core/outside';
import { soundsHarmful } from '../harm';
import type { Gesture, Target } from '../protocol';
import { allElements, idOf, isEnabled, isShown, labelOf, parentOf, usable } from './elements';
import { isFileField } from './files';
import { formOf, isEmptyField, isFirstField, submitterOf } from './forms';
import { identityOf, lastingPartOf, textOf } from './identity';
import { namesOtherLanguage } from './languages';
import { linkOf, looksHarmful, urlOf } from './links';
import { kindOf } from './survey';

const BY_PROP: [Gesture, RegExp][] = [
  ['click', /^on(Click|(Mouse|Pointer)(Down|Up))(Capture)?$/],
  ['double click', /^onDoubleClick/],
  ['context menu', /^onContextMenu/],
  ['hover', /^on(Mouse|Pointer)(Enter|Over|Move)/],
  ['key', /^onKey(Down|Up|Press)/],
];
// These work through a handler further up, or through none.
const PRESSABLE =
  'button, summary, [type=submit], [type=checkbox], [type=radio], [role=button], [role=tab], [role=menuitem], [role=option]';
const PER_FAMILY = 60;
const PER_LABEL = 12;
const SHORT_HANDLER = 100;

function ownGesturesOf(element: Element): Gesture[] {
  const props = [...handlersOf(element).keys()];
  if (element instanceof HTMLSelectElement) return ['choose'];
  if (element.matches('[type=color], [type=reset]')) return [];
  // Such a field is often hidden behind its label.
  if (isFileField(element instanceof HTMLLabelElement ? element.control : element)) return ['click'];
  if (isEmptyField(element)) return ['fill'];
  if (urlOf(element)) return linkOf(element)?.skip ? [] : ['link'];
  const gestures = BY_PROP.flatMap(([gesture, prop]) => (props.some((name) => prop.test(name)) ? gesture : []));
  return gestures.includes('click') || !element.matches(PRESSABLE) ? gestures : ['click', ...gestures];
}

/** An icon button may say what it does only in the name of its handler, or of the one function that this calls. */
const callsHarm = (element: Element): boolean =>
  [...handlersOf(element).values()]
    .flatMap((handler) => [handler.name, textOf(handler).length < SHORT_HANDLER ? textOf(handler) : ''])
    .some((call) => soundsHarmful(`do ${call}`));

function submitMayHarm(form: HTMLFormElement): boolean {
  const submitter = submitterOf(form);
  return callsHarm(form) || (submitter !== undefined && (looksHarmful(submitter) || callsHarm(submitter)));
}

function mayHarm(element: Element): boolean {
  const [form, around] = [formOf(element), parentOf(element)?.closest(`a, ${PRESSABLE}`)];
  const submitsHarm = form && submitterOf(form) === element && callsHarm(form);
  return submitsHarm || callsHarm(element) || [element, around].some((one) => one && looksHarmful(one));
}

/** A person submits a form with Enter in one of its fields. */
function gesturesOf(element: Element): Gesture[] {
  const form = formOf(element);
  const submits = form && isFirstField(element, form) && !submitMayHarm(form);
  return submits ? [...ownGesturesOf(element), 'submit'] : ownGesturesOf(element);
}

const isForeign = (element: Element | null): boolean =>
  !element || (buildOf(element) !== 'development' && isForeign(parentOf(element)));

/** A framework may show its own panel with the app's React, in a shadow root. */
const isInToolsPanel = (element: Element, component: string): boolean =>
  component === '' && element.getRootNode() instanceof ShadowRoot;

/**
 * A person cannot press what lies under a dialog. What is scrolled out of view they can, and they would close a dialog
 * that is not the app's, such as a dev server's list of warnings.
 */
function isCovered(element: Element): boolean {
  const { x, y, width, height } = element.getBoundingClientRect();
  const [left, top] = [x + width / 2, y + height / 2];
  const root = element.getRootNode();
  const above = usable((root instanceof ShadowRoot ? root : document).elementFromPoint(left, top));
  if (!above) return element.closest('[aria-hidden=true]') !== null;
  if (element.contains(above)) return false;
  // A dialog may also switch the pointer off for all that is outside it.
  if (above.contains(element)) return getComputedStyle(document.body).pointerEvents === 'none';
  if (isForeign(above)) return false;
  for (let layer: Element | null = above; layer && !layer.contains(element); layer = parentOf(layer)) {
    const coversMuch = layer.clientWidth * layer.clientHeight > (innerWidth * innerHeight) / 2;
    if (layer.matches('dialog, [role=dialog]') || (coversMuch && getComputedStyle(layer).position === 'fixed'))
      return true;
  }
  return false;
}

function isInButtonMenu(element: Element): boolean {
  const menu = element.closest('nav, aside, [role=navigation]');
  if (!menu) return false;
  const links = menu.querySelectorAll('a[href]').length;
  return links === 0 || links < menu.querySelectorAll(PRESSABLE).length;
}

/** All that a person could use on the page, but for what may log out, delete or switch the language. */
export function targets(): Target[] {
  const counts = new Map<string, number>();
  const count = (key: string): number => counts.set(key, (counts.get(key) ?? 0) + 1).get(key) ?? 0;

  return allElements().flatMap((element) => {
    const gestures = buildOf(element) === 'development' ? gesturesOf(element) : [];
    if (gestures.length === 0 || !isShown(element) || !isEnabled(element)) return [];
    const { component, family: place } = identityOf(element);
    if (count(place) > PER_FAMILY || isInToolsPanel(element, component) || isCovered(element) || mayHarm(element))
      return [];
    // The text of a container changes with all that is in it.
    const label = element.querySelector(PRESSABLE) && !element.ariaLabel ? '' : labelOf(element);
    if (namesOtherLanguage(label)) return [];
    const alike = `${place} ${urlOf(element)?.pathname ?? ''} ${lastingPartOf(label)}`;
    const ordinal = count(alike);
    return (ordinal > PER_LABEL ? [] : gestures).map((gesture) => ({
      id: idOf(element),
      gesture,
      label,
      family: `${gesture} ${place}`,
      name: `${gesture} ${alike} ${ordinal}`,
      isPlainButton: gesture === 'click' && !kindOf(element),
      isInButtonMenu: isInButtonMenu(element),
    }));
  });
}
