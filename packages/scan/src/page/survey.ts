import {
  buildOf,
  caughtErrorsIn,
  componentsIn,
  hasStateIn,
  ownersOf,
  transitions,
} from '@react-effect-monitor/core/outside';
import { wordsOf } from '../harm';
import type { Control, Health, Survey } from '../protocol';
import { saysLoading } from './activity';
import { isContent, renderedIn, showsSomething } from './content';
import { allElements, idOf, isEnabled, isPopup, isShown, labelOf, namesOf } from './elements';
import { identityOf, lastingPartOf } from './identity';
import { linkOf, looksHarmful, urlOf } from './links';
import { loginSigns } from './login';

const OPENER = 'summary, [aria-expanded], [aria-haspopup]:not([aria-haspopup=false])';
// A click on these changes a value, or is not what opens them.
const NO_OPENER = [
  'input, textarea, select, form, [contenteditable], [type=reset], [type=submit], [aria-checked]',
  '[role=dialog], [role=menu], [role=listbox], [role=option]',
].join();
// From the start of a word, which "Research" is not.
const SEARCH =
  / (search|filter|find |query|look ?up|such(?! )|recherch|busca|pesquis|cerca |поиск)|^ q $|搜索|検索|검색/;
// The field, a wrapper or two, and the component that has the state.
const NEAR_OWNERS = 3;
const SMALL_TEXT_LENGTH = 1200;

function isSearchField(field: HTMLInputElement): boolean {
  // A value is someone's data, whatever the field is called.
  if (field.value || field.readOnly || !['text', 'search'].includes(field.type)) return false;
  if (field.matches('[type=search], [role=searchbox], [inputmode=search], :is(search, [role=search]) *')) return true;
  if ([...namesOf(field), field.name, field.id].some((name) => SEARCH.test(wordsOf(name)))) return true;
  // Among other fields, it is for someone's data.
  const isAlone = (field.form?.querySelectorAll('input:not([type=hidden]), textarea').length ?? 1) === 1;
  const owners = ownersOf(field).slice(0, NEAR_OWNERS).join(' ');
  return isAlone && (field.hasAttribute('aria-autocomplete') || /Search|Filter/.test(owners));
}

export function kindOf(element: Element): Control['kind'] | undefined {
  if (element instanceof HTMLInputElement) return isSearchField(element) ? 'search' : undefined;
  const kind = element.matches('[role=tab]') ? 'tab' : element.matches(OPENER) ? 'opener' : undefined;
  if (!kind || urlOf(element) || looksHarmful(element)) return undefined;
  return kind === 'opener' && element.matches(NO_OPENER) ? undefined : kind;
}

function controlOf(element: Element): Control | undefined {
  const kind = kindOf(element);
  if (!kind || !isShown(element) || !isEnabled(element)) return undefined;
  const label = labelOf(element);
  const isInRow = element.closest('tr, [role=row], [role=option]') !== null;
  const name = kind === 'tab' ? label : isInRow ? 'row' : lastingPartOf(label);
  const likeness = [kind, name, identityOf(element).family].join(' ');
  return { id: idOf(element), kind, label, likeness };
}

export function health(elements = allElements()): Health {
  const containers = [document, ...elements];
  const hasTree = containers.some((container) => buildOf(container) === 'development');
  return {
    document: performance.timeOrigin,
    hasTree,
    isBlank: !hasTree && !document.body?.innerText.trim(),
    caught: containers.flatMap(caughtErrorsIn).map(({ message }) => String(message).split('\n', 1).join()),
  };
}

export function survey(): Survey {
  const elements = allElements();
  const anchors = elements.filter((element) => element.matches('a, area'));
  // Hidden links come last: most are in a menu that opens on hover.
  const ordered = [...anchors.filter(isShown), ...anchors.filter((anchor) => !isShown(anchor))];
  const [containers, rendered] = [[document, ...elements], renderedIn(elements)];
  const components = new Set(containers.flatMap(componentsIn));
  const text = document.body?.innerText.trim() ?? '';
  const isInert = (element: Element): boolean => element.closest('[inert]') !== null && isShown(element);
  return {
    ...health(elements),
    url: location.href,
    links: ordered.flatMap((anchor) => linkOf(anchor) ?? []),
    controls: elements.flatMap((element) => controlOf(element) ?? []),
    components: [...components].sort().join(),
    login: loginSigns(elements),
    isEmpty: !rendered.some(showsSomething),
    isSmall: text.length <= SMALL_TEXT_LENGTH,
    hasState: containers.some(hasStateIn),
    hasContent: rendered.some(isContent),
    saysLoading: saysLoading() || transitions().suspended,
    hasPopup: elements.some(isPopup),
    hasErrorOverlay: document.querySelector('vite-error-overlay') !== null,
    inert: elements.filter((element) => isInert(element) && (urlOf(element) ?? kindOf(element))).length,
  };
}
