import { leadsToHarm, soundsHarmful } from '../harm';
import type { Link } from '../protocol';
import { isEnabled, labelOf, namesOf } from './elements';

const FILE =
  /\.(pdf|zip|gz|tgz|tar|7z|dmg|exe|apk|csv|xlsx?|docx?|pptx?|ics|xml|rss|txt|json|png|jpe?g|gif|svg|webp|mp[34])$/i;
const ASKS_TO_WRITE = '[data-method], [data-turbo-method], [data-confirm], [data-turbo-confirm]';
const NAVIGATION = 'nav, header, aside, [role=navigation], [role=menu], [role=menubar], [role=tablist]';
// A longer text is a headline or a card, in which any word may occur.
const MAX_COMMAND_LENGTH = 60;

/** By its names, and by those of its icons, which are often all that says "delete". */
export function looksHarmful(element: Element): boolean {
  const marks = [element, ...element.querySelectorAll('svg, i, img')]
    .flatMap((part) => ['id', 'class', 'data-testid', 'data-icon'].map((name) => part.getAttribute(name)))
    .join(' ');
  return (
    namesOf(element).some((name) => soundsHarmful(name.slice(0, MAX_COMMAND_LENGTH))) ||
    /delete|trash|(log|sign)[-_]?out/i.test(marks)
  );
}

/** Undefined where it is no link: an anchor with no address is a plain button, or only scrolls. */
export function urlOf(element: Element): URL | undefined {
  const href = element.matches('a[href], area[href]') ? element.getAttribute('href')?.trim() : undefined;
  if (!href || /^(#!?$|javascript:)/i.test(href) || !URL.canParse(href, document.baseURI)) return undefined;
  const url = new URL(href, document.baseURI);
  const isHere = url.href.split('#')[0] === location.href.split('#')[0];
  const target = url.hash.slice(1);
  const scrolls = target === 'top' || document.getElementById(target) || document.getElementsByName(target).length > 0;
  return isHere && target && scrolls ? undefined : url;
}

function skipOf(element: Element, url: URL): Link['skip'] {
  if (url.origin !== location.origin || url.protocol !== location.protocol) return 'elsewhere';
  if (element.hasAttribute('download') || FILE.test(url.pathname)) return 'file';
  return element.matches(ASKS_TO_WRITE) || leadsToHarm(url) || looksHarmful(element) ? 'harmful' : undefined;
}

export function linkOf(element: Element): Link | undefined {
  const url = urlOf(element);
  if (!url || !isEnabled(element)) return undefined;
  const isNavigation = element.closest(NAVIGATION) !== null;
  return { url: url.href, label: labelOf(element), skip: skipOf(element, url), isNavigation };
}
