import type { Tab } from '../browser/tab';
import type { Control, Survey } from '../protocol';
import { routeOf } from './screens';
import { settle } from './settle';

export interface Workbench {
  tab: Tab;
  /** Surveys the page, and notes its links as lying behind these controls. */
  look(behind: string[]): Promise<Survey | undefined>;
  /** The ids of the controls that were tried, which may outlast a screen. */
  tried: Set<string>;
  used(control: Control): void;
}

const MAX_DEPTH = 3;
const PER_LIKENESS = 2;
const LETTERS = 3;
// Longer than a usual debounce, and shorter than the second for which a provoked answer is held.
const DEBOUNCE_MS = 650;
const HELD_MS = 1400;
const KEY_MS = 60;
const ORDER: Control['kind'][] = ['search', 'tab', 'opener'];

/** Takes the steps with races provoked, each as soon as the one before has sent its request. */
async function race(tab: Tab, steps: (() => Promise<unknown>)[]): Promise<void> {
  const { asked } = tab.traffic;
  const [since, atFirst] = [Date.now(), asked()];
  await tab.ask('provokeRaces', true);
  for (const step of steps) {
    const [before, deadline] = [asked(), Date.now() + DEBOUNCE_MS];
    await step();
    do await tab.pause(KEY_MS);
    while (asked() === before && Date.now() < deadline);
  }
  if (asked() > atFirst) await tab.pause(HELD_MS);
  await settle(tab, since);
  await tab.ask('provokeRaces', false);
}

/** Tries the tabs, menus, dialogs and search fields of the screen, and those that they reveal, until the deadline. */
export async function tryControls({ tab, look, tried, used }: Workbench, deadline: number): Promise<void> {
  const counts = new Map<string, number>();

  async function act(action: 'open' | 'close', { id }: Control): Promise<boolean> {
    const since = Date.now();
    const isDone = await tab.ask(action, id);
    if (isDone) await settle(tab, since);
    return isDone === true;
  }

  async function search({ id }: Control, behind: string[]): Promise<void> {
    const letters = [...((await tab.ask('wordFor', id)) ?? '')].slice(0, LETTERS);
    await race(
      tab,
      letters.map((_, index) => () => tab.ask('type', id, letters.slice(0, index + 1).join(''))),
    );
    await look(behind);
    const since = Date.now();
    await tab.ask('type', id, '');
    await settle(tab, since);
  }

  /** Twice, so that what it leaves behind piles up. */
  async function openAndClose(control: Control, behind: string[], outside: Set<string>): Promise<boolean> {
    const asked = tab.traffic.asked();
    if (!(await act('open', control))) return false;
    const loadsData = tab.traffic.asked() > asked;
    await work([...behind, control.likeness], outside);
    if (!(await act('close', control))) return true;
    if (control.kind === 'tab' && loadsData) {
      await race(tab, [() => tab.ask('open', control.id), () => tab.ask('close', control.id)]);
    } else if (await act('open', control)) await act('close', control);
    await look(behind);
    return true;
  }

  async function work(behind: string[], outside: Set<string>): Promise<void> {
    let screen: string | undefined;
    for (;;) {
      const survey = await look(behind);
      if (!survey || behind.length >= MAX_DEPTH || Date.now() > deadline) return;
      // A control has led to another screen, which gets its own turn.
      const path = routeOf(survey.url);
      if ((screen ??= path) !== path) return;
      const control = survey.controls
        .filter(({ id, likeness }) => !tried.has(id) && !outside.has(id) && (counts.get(likeness) ?? 0) < PER_LIKENESS)
        .sort((one, other) => ORDER.indexOf(one.kind) - ORDER.indexOf(other.kind))[0];
      if (!control) return;
      tried.add(control.id);
      counts.set(control.likeness, (counts.get(control.likeness) ?? 0) + 1);
      if (control.kind === 'search') await search(control, behind);
      else if (!(await openAndClose(control, behind, new Set(survey.controls.map(({ id }) => id))))) continue;
      used(control);
    }
  }

  await work([], new Set());
}
