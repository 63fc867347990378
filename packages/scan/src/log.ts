import { printable, withoutCommands } from '@react-effect-monitor/core/judging';
import { mask } from '@react-effect-monitor/core/outside';
import { type Coverage, createCoverage } from './coverage';
import type { Control, Entry, Target } from './protocol';
import { createRoutes, type Routes } from './routes';

/** What a scan has done so far. It holds whatever ends the scan. */
export interface Log {
  screens: string[];
  routes: Routes;
  coverage: Coverage;
  journal: Entry[];
  /** The buttons that were seen and not pressed, by name. */
  unpressed: Map<string, Target>;
  provoked: { routes: number; earlyLeaves: number };
  /** Undefined until the explorer has begun. */
  explored: { seed: number; steps: number; races: number; seconds: number; crashes: string[] } | undefined;
  /** The names of all that were seen mounted. */
  components: Set<string>;
  controls: Record<Control['kind'], number>;
  /** The URLs of links that seemed to log out or delete. */
  skipped(): string[];
  notes: string[];
  /** Why the app, or a part of it, could not be checked. */
  failures: string[];
  isWatching: boolean;
  /** A part of the app was left out, for a reason that the report gives. */
  hasLeftOut: boolean;
  /** The names of the screens that links lead to, or of the stories, that the tour has yet to visit. */
  unvisited(): string[];
  /** The screens that were slow, or had many controls, and are yet to get their second turn. */
  postponed(): string[];
  unprovoked(): string[];
  visit(screen: string): void;
  use(control: Control): void;
  note(text: string): void;
  leaveOut(text: string): void;
  fail(text: string): void;
  failAt(place: string, reason: string): void;
}

export const progress = (text: string): void =>
  void process.stderr.write(`${withoutCommands(printable(mask(text)))}\n`);

/** One line that the next replaces, and only on a terminal. */
export function showStatus(text: string): void {
  const { isTTY, columns } = process.stderr;
  if (isTTY) process.stderr.write(`\r\u001b[K${printable(mask(text)).slice(0, (columns || 80) - 1)}`);
}

const DID: Record<Control['kind'], string> = { tab: 'switched to', opener: 'opened', search: 'typed into' };

export function createLog(): Log {
  const screens: string[] = [];
  const log: Log = {
    screens,
    routes: createRoutes(screens),
    coverage: createCoverage(),
    journal: [],
    unpressed: new Map(),
    provoked: { routes: 0, earlyLeaves: 0 },
    explored: undefined,
    components: new Set(),
    controls: { tab: 0, opener: 0, search: 0 },
    skipped: () => [],
    notes: [],
    failures: [],
    isWatching: false,
    hasLeftOut: false,
    unvisited: () => [],
    postponed: () => [],
    unprovoked: () => [],
    visit(screen) {
      if (!log.screens.includes(screen))
        progress(`${String(log.screens.push(screen)).padStart(3)}  ${mask(screen).replace(/(?<=^.{100}).+/, '…')}`);
    },
    use({ kind, label }) {
      log.controls[kind]++;
      progress(`       ${DID[kind]} ${label ? `"${label}"` : 'a control with no name'}`);
    },
    note: (text) => void (log.notes.includes(text) || log.notes.push(text)),
    fail: (text) => void (log.failures.includes(text) || log.failures.push(text)),
    leaveOut(text) {
      log.hasLeftOut = true;
      log.note(text);
    },
    failAt: (place, reason) => log.fail(`Could not check ${place}. ${reason}`),
  };
  return log;
}
