import type { Gesture, Scene, Target } from '../../protocol';

/** What the explorer has seen and tried, in all documents. */
export interface Memory {
  /** Learns what a step, or with no target a load, has brought. */
  learn(scene: Scene, step?: { target: Target; before: Scene }): void;
  /** The most promising of the untried, which may be on another screen. */
  next(scene: Scene): Place | undefined;
  /** The first step on the shortest known way from this scene to the target. */
  stepTowards(name: string, scene: Scene): Target | undefined;
  /** The one on this scene that has changed the page the most, as a "Back" button does. */
  wayOut(scene: Scene): Target | undefined;
  /** Until it is on the page again. */
  giveUp(name: string): void;
  /** It has crashed the page. */
  avoid(name: string): void;
  isUntried(name: string): boolean;
}

/** A target, and where it was last seen. */
export interface Place {
  target: Target;
  url: string;
}

interface Known extends Place {
  uses: number;
  isTried: boolean;
  isLost: boolean;
  /** The step at which it first showed. */
  foundAt: number;
  /** Breaks ties, as the seed has it. */
  luck: number;
  /** The names of those that showed when it was used. */
  reveals: Set<string>;
}

const WEIGHT: Record<Gesture, number> = {
  fill: 1.2,
  submit: 1.1,
  click: 1,
  choose: 1,
  'double click': 1,
  'context menu': 0.8,
  link: 0.6,
  hover: 0.3,
  key: 0.25,
};
// What is elsewhere takes several steps to reach, and what has just appeared may be gone after the next.
const ELSEWHERE = 0.3;
const JUST_FOUND = 1.5;
const RECENT_STEPS = 3;
const MAX_USES = 8;

const isButton = ({ gesture }: Target): boolean => gesture === 'click' || gesture === 'submit';

/** A 32-bit linear congruential generator. */
function randomFrom(seed: number): () => number {
  let state = seed;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

export function createMemory(seed: number): Memory {
  const random = randomFrom(seed);
  const known = new Map<string, Known>();
  const families = new Map<string, { tries: number; gain: number }>();
  const [effects, pictures] = [new Set<string>(), new Set<string>()];
  let steps = 0;

  function promiseOf({ target, foundAt, luck }: Known): number {
    const { tries = 0, gain = 0 } = families.get(target.family) ?? {};
    const recency = steps - foundAt < RECENT_STEPS ? JUST_FOUND : 1;
    return (WEIGHT[target.gesture] * recency * (1 + luck / 2) * (1 + gain)) / (1 + tries * 1.5);
  }

  function noteTargets({ targets, url }: Scene): void {
    for (const target of targets) {
      const entry = known.get(target.name);
      if (entry) Object.assign(entry, { target, url, isLost: false });
      else
        known.set(target.name, {
          target,
          url,
          uses: 0,
          isTried: false,
          isLost: false,
          foundAt: steps,
          luck: random(),
          reveals: new Set(),
        });
      if (!families.has(target.family)) families.set(target.family, { tries: 0, gain: 0 });
    }
  }

  return {
    learn(scene, step) {
      const [effectsBefore, familiesBefore] = [effects.size, families.size];
      const isNewText = !pictures.has(scene.picture);
      pictures.add(scene.picture);
      steps++;
      noteTargets(scene);
      for (const effect of scene.effects) effects.add(effect);
      const [entry, family] = step ? [known.get(step.target.name), families.get(step.target.family)] : [];
      if (!step || !entry || !family) return;
      const before = new Set(step.before.targets.map(({ name }) => name));
      for (const { name } of scene.targets) if (!before.has(name)) entry.reveals.add(name);
      const gain = effects.size > effectsBefore ? 2 : families.size > familiesBefore ? 1 : 0;
      if (!entry.isTried) family.tries++;
      family.gain += gain;
      // A "Next" button is worth pressing for as long as it brings something new.
      const isStillThere = scene.targets.some(({ name }) => name === step.target.name);
      entry.uses++;
      entry.isTried = !(isStillThere && entry.uses < MAX_USES && (gain > 0 || (isNewText && isButton(step.target))));
    },
    next(scene) {
      const here = new Set(scene.targets.map(({ name }) => name));
      const rank = (entry: Known): number => promiseOf(entry) * (here.has(entry.target.name) ? 1 : ELSEWHERE);
      const open = [...known.values()].filter(({ isTried, isLost }) => !isTried && !isLost);
      return open.reduce<Known | undefined>((best, one) => (best && rank(best) >= rank(one) ? best : one), undefined);
    },
    stepTowards(name, { targets }) {
      const firstSteps = new Map(targets.map((target) => [target.name, target]));
      for (const [reached, first] of firstSteps) {
        if (reached === name) return first;
        for (const next of known.get(reached)?.reveals ?? []) if (!firstSteps.has(next)) firstSteps.set(next, first);
      }
      return undefined;
    },
    wayOut({ targets }) {
      const change = ({ name }: Target): number =>
        [...(known.get(name)?.reveals ?? [])].filter((shown) => !targets.some((one) => one.name === shown)).length;
      return targets.filter(change).sort((one, other) => change(other) - change(one))[0];
    },
    giveUp(name) {
      const family = known.get(name)?.target.family;
      for (const entry of known.values()) if (entry.target.family === family) entry.isLost = true;
    },
    avoid(name) {
      const entry = known.get(name);
      const family = entry && families.get(entry.target.family);
      if (entry) Object.assign(entry, { uses: MAX_USES, isTried: true, reveals: new Set() });
      if (family) family.tries += MAX_USES;
    },
    isUntried: (name) => known.get(name)?.uses === 0,
  };
}
