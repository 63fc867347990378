// Uses the app as a person would, with every write contained.

import { progress } from '../../log';
import type { Scene, Target } from '../../protocol';
import type { Session } from '../../session';
import { race } from '../../session/race';
import { nameOf, shapeOf } from '../../session/screens';
import { settleBriefly } from '../../session/settle';
import { awaitReact } from '../../session/arrive';
import { createMemory, type Place } from './memory';
import { createPairs } from './pairs';

export interface Exploration {
  seed: number;
  home: string;
  deadline: number;
}

// Then the page is loaded anew, since what steps pile up makes it slow and unlike any that a person has.
const STEPS_PER_DOCUMENT = 120;
const MAX_SLOW_ANSWERS = 2;
const TYPED = ['an', 'ana'];
const MAX_HOPS = 10;
const MAX_FAILED_LOADS = 3;
const RENDER_MS = 60;
const SPLASH = { looks: 8, ms: 400 };

const shown = ({ label }: Target): string => (label ? `"${label}"` : 'a control with no name');

export async function explore(session: Session, { seed, home, deadline }: Exploration): Promise<void> {
  const { log, attempt } = session;
  const memory = createMemory(seed);
  const pairs = createPairs(memory.isUntried);
  const shapes = new Set(log.screens.map((screen) => shapeOf(new URL(screen, home).href)));
  const [startedAt, explored] = [Date.now(), { seed, steps: 0, races: 0, seconds: 0, crashes: new Array<string>() }];
  let scene: Scene | undefined;
  let loadedAtStep = 0;
  const isSlow = (): boolean => session.tab.slowAnswers >= MAX_SLOW_ANSWERS;
  log.explored = explored;

  /** Does something, and looks at the page once it is calm. The scene is gone where that crashed it or left the app. */
  async function act(action: () => Promise<unknown>): Promise<boolean> {
    const hasSurvived = await attempt(async () => {
      const { tab } = session;
      const [since, documents] = [Date.now(), tab.traffic.documents()];
      await action();
      await settleBriefly(tab, since);
      if (tab.traffic.documents() > documents) await awaitReact(tab).then(() => settleBriefly(tab, since));
      scene = await tab.ask('scene');
    });
    if (!hasSurvived) scene = undefined;
    if (scene && !shapes.has(shapeOf(scene.url))) log.visit(nameOf(scene.url));
    if (scene) shapes.add(shapeOf(scene.url));
    explored.seconds = Math.round((Date.now() - startedAt) / 1000);
    return hasSurvived;
  }

  async function move(action: () => Promise<unknown>): Promise<void> {
    await act(action);
    if (scene) memory.learn(scene);
  }

  async function loadAnew(url: string): Promise<void> {
    await session.leave();
    loadedAtStep = explored.steps;
    await move(() => session.loadAnew(url));
    // A splash screen need not say that it is loading.
    for (let looks = 0; scene?.targets.length === 0 && looks < SPLASH.looks; looks++)
      await move(() => session.tab.pause(SPLASH.ms));
    session.tab.slowAnswers = 0;
  }

  /** Where the first of a pair leads to another screen or opens a dialog, the second lies one step back. */
  async function useAgain({ name, gesture }: Target, from: Scene): Promise<void> {
    const { tab } = session;
    for (const goBack of [async () => {}, () => tab.ask('traverse', from.url), () => tab.ask('escape')]) {
      if (await goBack()) await tab.pause(RENDER_MS);
      const target = (await tab.ask('scene'))?.targets.find((one) => one.name === name);
      if (target) return void (await tab.ask('use', target.id, gesture));
    }
  }

  async function racePair(pair: [Target, Target], from: Scene): Promise<void> {
    const { tab } = session;
    const [first] = pair;
    const isField = first.gesture === 'fill';
    const what = isField ? `typed into ${shown(first)}` : `used ${pair.map(shown).join(' and then ')}`;
    const steps = isField
      ? TYPED.map((text) => () => tab.ask('retype', pair[1].id, text))
      : pair.map((target) => () => useAgain(target, from));
    progress(`       raced: ${what}`);
    explored.races++;
    await move(() => race(tab, what, steps, pair[0].gesture === 'fill'));
  }

  async function use(target: Target, before: Scene): Promise<void> {
    const { tab } = session;
    if (memory.isUntried(target.name) && target.label) progress(`       ${target.gesture}: ${shown(target)}`);
    explored.steps++;
    log.unpressed.delete(target.name);
    const since = Date.now();
    // A link may load a new document, which would take the findings with it.
    if (target.gesture === 'link') await attempt(() => tab.flush());
    if (!(await act(() => tab.ask('use', target.id, target.gesture)))) {
      const step = `${shown(target)} at ${nameOf(before.url)}`;
      explored.crashes.push(step);
      const error = tab.faults.findLast(({ at, text }) => at >= since && text)?.text;
      log.leaveOut(`The page crashed after ${step}${error ? ` (${error})` : ''}, and what that left was not checked.`);
      return memory.avoid(target.name);
    }
    memory.learn(scene ?? { ...before, targets: [] }, { target, before });
    const pair = scene && pairs.after(target, scene.loads, before);
    if (pair) await racePair(pair, before);
  }

  /** Takes the known steps to the target. Resolves to true once it has been used. */
  async function walkTo({ name }: Target): Promise<boolean> {
    for (let hop = 0; hop < MAX_HOPS && scene && !isSlow() && Date.now() < deadline; hop++) {
      const step = memory.stepTowards(name, scene);
      if (!step) return false;
      await use(step, scene);
      if (step.name === name) return true;
    }
    return false;
  }

  async function goBackTo(url: string): Promise<void> {
    await move(async () => (await session.tab.ask('traverse', url)) || session.tab.ask('escape'));
  }

  /** By the cheapest way that works. */
  async function reach({ target, url }: Place): Promise<void> {
    if (await walkTo(target)) return;
    if (scene) await goBackTo(url);
    if (await walkTo(target)) return;
    // A document that has only just loaded would come back the same.
    const isFresh = scene?.url === url && explored.steps === loadedAtStep;
    if (!isFresh && Date.now() < deadline) await loadAnew(url);
    if (!(await walkTo(target))) memory.giveUp(target.name);
  }

  progress(`Exploring with --seed ${seed}`);
  await session.leave();
  for (let failedLoads = 0; failedLoads < MAX_FAILED_LOADS && Date.now() < deadline;) {
    const isWornOut = explored.steps - loadedAtStep >= STEPS_PER_DOCUMENT || isSlow();
    if (!scene || isWornOut) await loadAnew(scene?.url ?? home);
    failedLoads = scene ? 0 : failedLoads + 1;
    const next = scene && memory.next(scene);
    if (next) await reach(next);
    else if (scene) break;
  }
  // So that what is open is closed, and what shows is left.
  if (scene) await move(() => session.tab.ask('escape'));
  const wayOut = scene && memory.wayOut(scene);
  if (scene && wayOut) await use(wayOut, scene);
  await session.leave();
}
