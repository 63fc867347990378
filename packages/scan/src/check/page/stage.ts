import type { Guard, Input, Plan } from '../protocol';

/** The state of the scene that is playing. Each scene starts with a new one, and with new copies of all modules. */
export interface Stage {
  plan: Plan | undefined;
  guards: Guard[];
  /** What the effect imports is made up, even where the project has it. */
  isShallow: boolean;
  /** The first run gets its responses before the race begins. */
  isWarm: boolean;
  /** `later` is all that runs after a wait. In `analysis` only the monitor runs. */
  step: 'render' | 'set-up' | 'cleanup' | 'later' | 'analysis';
  /** Another effect's cleanup is running. */
  isInBystander: boolean;
  /** Requests belong to the round in which they were sent, or to that of the response that they follow. */
  round: number;
  mounts: number;
  /** How often React has run the effect. */
  runs: number;
  /** How often the inputs have changed. */
  changes: number;
  /** The one input that changes, if not all do. */
  changing: Input | undefined;
  /** The inputs that have been read. */
  inputs: Map<string, Input>;
  /** The effect's states that it has written. */
  written: Set<string>;
  /** The nodes that leave the page with the component. */
  ownNodes: Element[];
  /** Functions that were handed to a package's hook, which may call them at unmount. */
  handedToHooks: Map<string, () => unknown>;
  /** What the effect called and wrote. */
  trace: string[];
  /** What the effect or a cleanup threw. */
  errors: unknown[];
  /** No request fails, so a `catch` has run only because a made-up value did not fit. */
  hasCaught: boolean;
  /** The effect gave a timer or a connection to a stand-in, whose real counterpart may end it. */
  hasHandedOn: boolean;
  stepsLeft: number;
}

const MAX_STEPS = 200_000;

const empty = (): Stage => ({
  plan: undefined,
  guards: [],
  isShallow: false,
  isWarm: false,
  step: 'render',
  isInBystander: false,
  round: 0,
  mounts: 0,
  runs: 0,
  changes: 0,
  changing: undefined,
  inputs: new Map(),
  written: new Set(),
  ownNodes: [],
  handedToHooks: new Map(),
  trace: [],
  errors: [],
  hasCaught: false,
  hasHandedOn: false,
  stepsLeft: MAX_STEPS,
});

export const stage = empty();

const resets: (() => void)[] = [];

/** For a module that keeps something of a scene. */
export const onNewScene = (reset: () => void): void => void resets.push(reset);

export function newScene(settings: Partial<Stage>): void {
  resets.forEach((reset) => reset());
  Object.assign(stage, empty(), settings);
}

export function during<T>(step: Stage['step'], work: () => T): T {
  const outer = stage.step;
  stage.step = step;
  try {
    return work();
  } finally {
    stage.step = outer;
  }
}

/** Ends a loop that made-up values, or the code itself, would keep going. */
export function spend(steps = 1): void {
  if ((stage.stepsLeft -= steps) > 0) return;
  const error = new RangeError('a loop did not end');
  if (stage.errors.length === 0) stage.errors.push(error);
  throw error;
}
