import { componentsIn, ownersOf } from '@react-effect-monitor/core/outside';
import type { Control, Survey } from '../protocol';
import { coverage } from './coverage';
import { allElements, idOf, isEnabled, isShown, labelOf, namesOf } from './elements';
import { linkOf, looksHarmful, urlOf } from './links';

const OPENER = 'summary, [aria-expanded], [aria-haspopup]:not([aria-haspopup=false])';
// A click on these changes a value, or is not what opens them.
const NO_OPENER = [
  'input, textarea, select, form, [contenteditable], [type=reset], [type=submit], [aria-checked]',
  '[role=dialog], [role=menu], [role=listbox], [role=option]',
].join();
const SEARCH = /search|filter|find\b|query|look ?up|^q$|such|recherch|busca|pesquis|cerca|поиск|搜索|検索|검색/i;
// The field, a wrapper or two, and the component that has the state.
const NEAR_OWNERS = 3;

function isSearchField(field: HTMLInputElement): boolean {
  if (field.readOnly || !['text', 'search'].includes(field.type)) return false;
  if (field.matches('[type=search], [role=searchbox], [inputmode=search], :is(search, [role=search]) *')) return true;
  if ([...namesOf(field), field.name, field.id].some((name) => SEARCH.test(name))) return true;
  // Among other fields, or with a value, it holds someone's data.
  const isAlone = (field.form?.querySelectorAll('input:not([type=hidden]), textarea').length ?? 1) === 1;
  const owners = ownersOf(field).slice(0, NEAR_OWNERS).join(' ');
  return isAlone && !field.value && (field.hasAttribute('aria-autocomplete') || /Search|Filter/.test(owners));
}

function kindOf(element: Element): Control['kind'] | undefined {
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
  const name = kind === 'tab' ? label : isInRow ? 'row' : label.replace(/\d+/g, '');
  const likeness = [kind, name, element.tagName, ...ownersOf(element).slice(0, NEAR_OWNERS)].join(' ');
  return { id: idOf(element), kind, label, likeness };
}

export function survey(): Survey {
  const elements = allElements();
  const anchors = elements.filter((element) => element.matches('a, area'));
  // Hidden links come last: most are in a menu that opens on hover.
  const ordered = [...anchors.filter(isShown), ...anchors.filter((anchor) => !isShown(anchor))];
  return {
    url: location.href,
    coverage: coverage(),
    links: ordered.flatMap((anchor) => linkOf(anchor) ?? []),
    controls: elements.flatMap((element) => controlOf(element) ?? []),
    components: [...new Set([document, ...elements].flatMap(componentsIn))].sort().join(),
    asksForPassword: elements.some((element) => element.matches('input[type=password]') && isShown(element)),
  };
}
