import type { BrowserContext, Page } from 'playwright-core';
import type { Blocked } from '../containment';

/** A sign that a screen is not as it should be. */
export interface Fault {
  /**
   * `crash`: React took a tree down for an error. `uncaught`: any error that nobody caught. `script`: the app's server
   * refused a script. `refusal`: the screen changed when a blocked request failed.
   */
  kind: 'crash' | 'uncaught' | 'script' | 'refusal';
  text: string;
  at: number;
  /** For a script. */
  status?: number;
  /** What was blocked between the scan's last step and the fault. */
  after: Blocked[];
}

export type Report = (fault: Pick<Fault, 'kind' | 'text' | 'status'>) => void;

// React 16 to 19 log this for each error in a component, whether a boundary catches it or not.
const REACT_LOG = /(?:The above|An) error occurred in (?:the (<.+?>) component|one of your React components)/;
const MONITOR_LOG = /^(?:%s )?\[react-effect-monitor] (?!\S*(?:error|warning)\S* {2})(.+)/;

export const firstLine = (text: string): string => (text.split('\n')[0] ?? '').slice(0, 200);

export function watchFaults(page: Page, app: URL, report: Report): void {
  let lastError = '';
  page.on('pageerror', ({ message }) => report({ kind: 'uncaught', text: (lastError = firstLine(message)) }));
  page.on('console', (message) => {
    const logged = /error|warning/.test(message.type()) && REACT_LOG.exec(message.text());
    if (!logged) return;
    const error = /Error: (.+)/.exec(message.text().slice(0, logged.index))?.[1] ?? lastError;
    report({ kind: 'crash', text: [logged[1], firstLine(error)].filter(Boolean).join(': ') });
  });
  page.on('response', (response) => {
    const [status, { hostname, pathname }] = [response.status(), new URL(response.url())];
    if (status >= 400 && response.request().resourceType() === 'script' && hostname === app.hostname)
      report({ kind: 'script', status, text: `The server answered ${status} for ${pathname}.` });
  });
}

/** The monitor's warnings about itself go to a console that nobody sees. Its findings have the same prefix. */
export function hearWarnings(context: BrowserContext, hear: (warning: string) => void): void {
  context.on('console', (message) => {
    const warning = message.type() === 'warning' && MONITOR_LOG.exec(message.text())?.[1];
    if (warning) hear(warning);
  });
}
