import { plural, printable } from '../../report/text';
import type { Finding } from '../../types';

/** How a kind of run is spoken of. */
export interface RunWords {
  /** Such as "the scan". */
  subject: string;
  /** The setting that makes every warning fail. */
  strictest: string;
  /** What to do once the code is edited. */
  again: string;
}

const MAX_NAMED = 5;

const placeOf = ({ rule, component, location }: Finding): string =>
  `  ${rule} ${location ? `at ${location.file}:${location.line}` : `in <${component}>`}`;

/** The last lines of a run: which errors and warnings fail it, which do not, and what to do next. */
export function outcomeOf(failing: Finding[], passing: number, { subject, strictest, again }: RunWords): string[] {
  const lines: string[] = [];
  if (passing > 0) {
    const [does, them] = passing === 1 ? ['does', 'it'] : ['do', 'them'];
    lines.push(`${plural(passing, 'finding')} ${does} not fail ${subject}. To fail on ${them} too, ${strictest}.`);
  }
  if (failing.length > 0)
    lines.push(
      `${plural(failing.length, 'finding')} ${failing.length === 1 ? 'fails' : 'fail'} ${subject}:`,
      ...failing.slice(0, MAX_NAMED).map(placeOf),
      ...(failing.length > MAX_NAMED ? [`  and ${failing.length - MAX_NAMED} more`] : []),
      `Next: change the code as each finding's fix says, then ${again}.`,
      'To accept these findings for now, run once with EFFECT_MONITOR_UPDATE=1, which records them in the baseline.',
    );
  return lines.map(printable);
}
