import { sleep } from '@react-effect-monitor/core';
import {
  beginProvocation,
  type CoverageWatch,
  createEarlyReplays,
  findFlags,
  type Flag,
  isFromAppsSetUp,
  remount,
  replay,
  type RunningEngine,
  type SettableFlag,
  unmount,
} from '@react-effect-monitor/core/outside';
import type { Agent } from '../protocol';

type Provoker = Pick<
  Agent,
  | 'provoking'
  | 'flags'
  | 'setFlag'
  | 'isMounted'
  | 'afterRender'
  | 'components'
  | 'replay'
  | 'replayEarly'
  | 'remount'
  | 'unmountAll'
>;
type Instances = Awaited<ReturnType<CoverageWatch['withEffects']>>;

// One for the render, one for its effects, and one for what they set.
const RENDER_TASKS = 3;
const TASK_MS = 4;

const keyOf = ({ place, to }: Flag): string => `${place} ${to}`;

export function createProvoker(engine: RunningEngine, { withEffects, seen }: CoverageWatch): Provoker {
  const flags = new Map<string, SettableFlag>();
  // These must keep the value that they are to get back.
  const away = new Set<string>();
  const named = async (names: string[]): Promise<Instances> =>
    (await withEffects()).filter(({ path }) => names.includes(path.name));
  let waits = 0;
  engine.listen({
    started(resource) {
      if (isFromAppsSetUp(resource) && (resource.kind === 'timeout' || resource.kind === 'request')) waits++;
    },
  });

  return {
    provoking: (provocation) => beginProvocation(provocation ?? undefined),
    async flags() {
      const found = await findFlags(engine);
      for (const flag of found) if (!away.has(flag.place)) flags.set(keyOf(flag), flag);
      return found;
    },
    setFlag(flag, isAway) {
      away[isAway ? 'add' : 'delete'](flag.place);
      flags.get(keyOf(flag))?.set(isAway);
    },
    isMounted: (flag) => flags.get(keyOf(flag))?.isMounted() ?? false,
    async afterRender() {
      for (let task = 0; task < RENDER_TASKS; task++) await sleep(TASK_MS);
      return { firsts: seen().length, waits };
    },
    replayEarly: createEarlyReplays(engine),
    components: async () => [...new Set((await withEffects()).map(({ path }) => path.name))],
    async replay(names) {
      let count = 0;
      for (const instance of await named(names)) {
        try {
          count += replay(instance);
        } catch (error) {
          reportError(error);
          return undefined;
        }
      }
      return count;
    },
    remount: async (names) => remount(await named(names), engine.above),
    unmountAll: () => engine.roots().forEach(unmount),
  };
}
