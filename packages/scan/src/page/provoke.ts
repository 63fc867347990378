import {
  beginProvocation,
  type CoverageWatch,
  findFlags,
  type Flag,
  remount,
  replay,
  type RunningEngine,
  type SettableFlag,
} from '@react-effect-monitor/core/outside';
import type { Agent } from '../protocol';

type Provoker = Pick<Agent, 'provoking' | 'flags' | 'setFlag' | 'isMounted' | 'components' | 'replay' | 'remount'>;
type Instances = Awaited<ReturnType<CoverageWatch['withEffects']>>;

const keyOf = ({ place, to }: Flag): string => `${place} ${to}`;

export function createProvoker(engine: RunningEngine, { withEffects }: CoverageWatch): Provoker {
  const flags = new Map<string, SettableFlag>();
  // These must keep the value that they are to get back.
  const away = new Set<string>();
  const named = async (names: string[]): Promise<Instances> =>
    (await withEffects()).filter(({ path }) => names.includes(path.name));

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
  };
}
