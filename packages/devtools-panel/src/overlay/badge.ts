import type { Options } from '@react-effect-monitor/core';
import { type Cause, countOf, SEVERITIES } from './causes';
import { switchesOn } from './switches';

export interface Badge {
  button: HTMLButtonElement;
  show(causes: Cause[], options: Options, inertBecause?: string): void;
}

/** `known`: the ids of the findings that are no reason to pulse. */
export function createBadge(known: ReadonlySet<string>): Badge {
  const button = document.createElement('button');
  button.className = 'badge';
  const name = Object.assign(document.createElement('b'), { textContent: 'Effect monitor' });
  // A click leaves the focus in the app.
  button.onmousedown = () => false;

  const show: Badge['show'] = (causes, options, inertBecause) => {
    const serious = causes.flatMap(({ section, findings }) => (section === 'main' ? findings : []));
    if (serious.some(({ id }) => !known.has(id)) && !window.matchMedia?.('(prefers-reduced-motion)').matches) {
      button.animate?.({ boxShadow: ['0 0 0 0 #e5484dcc', '0 0 0 14px #e5484d00'] }, { duration: 700, iterations: 2 });
    }
    known = new Set(serious.map(({ id }) => id));

    const parts: [kind: string, text: string, words: string][] = [];
    for (const severity of SEVERITIES) {
      const count = countOf(causes, severity);
      const noun = severity === 'info' ? 'hint' : severity;
      if (count) parts.push([severity, `${count}`, `${count} ${noun}${count > 1 ? 's' : ''}`]);
    }
    const changed = causes.filter(({ section, lead }) => section === 'changed' && lead.severity !== 'info').length;
    if (changed) parts.push(['note', `${changed} changed`, `${changed} changed`]);
    for (const { state } of switchesOn(options)) parts.push(['note', state, state.toLowerCase()]);
    if (inertBecause) parts.push(['note', 'Off', inertBecause]);

    const title = parts.map((part) => part[2]).join(', ') || 'No findings';
    if (button.title === title) return;
    button.title = title;
    // The name stays the same; the title says the counts in words.
    button.replaceChildren(
      name,
      ...parts.map(([className, textContent]) =>
        Object.assign(document.createElement('span'), { className, textContent, ariaHidden: 'true' }),
      ),
    );
  };

  return { button, show };
}
