import { accessibleNameOf, buildOf, tidy } from '@react-effect-monitor/core/outside';

const isApps = (node: Node): boolean => buildOf(node) === 'development';

// Through the prototype, since a field named "elements" hides that property.
export const controlsOf = (form: HTMLFormElement): Element[] => [
  ...Reflect.get(HTMLFormElement.prototype, 'elements', form),
];

/** A form's fields hide its own properties: with <input name="matches">, `form.matches` is that field. */
const hidesProperties = (element: Element): boolean =>
  element instanceof HTMLFormElement &&
  controlsOf(element).some((field) =>
    [field.id, field.getAttribute('name')].some((name) => name && name in Element.prototype),
  );

/** The element itself, or the nearest one around it whose properties can be used. */
export const usable = (element: Element | null): Element | null =>
  element && hidesProperties(element) ? Reflect.get(Node.prototype, 'parentElement', element) : element;

export const parentOf = (element: Element): Element | null => usable(element.parentElement);

/** Goes into the app's shadow roots, but not into those of overlays and other tools. */
export function allElements(root: ParentNode = document): Element[] {
  return [...root.querySelectorAll('*')].flatMap((element) => {
    if (hidesProperties(element)) return [];
    const inner = element.shadowRoot ? allElements(element.shadowRoot) : [];
    return inner.length > 0 && (isApps(element) || inner.some(isApps)) ? [element, ...inner] : element;
  });
}

export const isShown = (element: Element): boolean => element.checkVisibility({ visibilityProperty: true });

const POPUP = 'dialog[open], [role=dialog], [role=alertdialog], [role=menu], [role=listbox], :popover-open';

export const isPopup = (element: Element): boolean => element.matches(POPUP) && isShown(element);

export const isEnabled = (element: Element): boolean =>
  !element.matches(':disabled') && !element.closest('[aria-disabled=true], [inert]');

/** All the words that may say what an element does, also those that its accessible name leaves out. */
export function namesOf(element: Element): string[] {
  const parts = [element, ...element.querySelectorAll('[alt], [aria-label], [title]')];
  return [
    accessibleNameOf(element),
    // Unlike textContent, it keeps the words of neighbouring blocks apart.
    element instanceof HTMLElement ? element.innerText : element.textContent,
    ...parts.flatMap((part) => ['alt', 'aria-label', 'title', 'placeholder'].map((name) => part.getAttribute(name))),
  ]
    .map(tidy)
    .filter(Boolean);
}

export const labelOf = (element: Element): string => accessibleNameOf(element).slice(0, 60);

const ids = new WeakMap<Element, string>();
const elements = new Map<string, WeakRef<Element>>();

export function idOf(element: Element): string {
  // The time tells it from the elements of earlier documents.
  const id = ids.get(element) ?? `${performance.timeOrigin} ${elements.size}`;
  ids.set(element, id);
  elements.set(id, new WeakRef(element));
  return id;
}

export function elementOf(id: string): Element | undefined {
  const element = elements.get(id)?.deref();
  return element?.isConnected ? element : undefined;
}
