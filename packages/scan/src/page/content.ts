import { buildOf } from '@react-effect-monitor/core/outside';
import { allElements, isShown } from './elements';

// What stays on the page from one screen to the next.
const FRAME = 'a, button, nav, header, footer, aside, [role=navigation]';
const VISIBLE = 'a, button, img, svg, canvas, video, iframe, input, textarea, select';

const isApps = (element: Element): boolean => buildOf(element) === 'development';

export const renderedIn = (elements: Element[]): Element[] =>
  elements.filter((element) => isApps(element) && isShown(element));

const hasOwnText = ({ childNodes }: Element): boolean =>
  [...childNodes].some((node) => node instanceof Text && node.data.trim() !== '');

export const showsSomething = (element: Element): boolean => element.matches(VISIBLE) || hasOwnText(element);

export const isContent = (element: Element): boolean => showsSomething(element) && !element.closest(FRAME);

/** The same for as long as the screen is. It has no digits, since clocks and counters run by themselves. */
export const picture = (): string =>
  `${allElements().filter(isApps).length} ${document.body?.innerText.replace(/\d/g, '')}`;
