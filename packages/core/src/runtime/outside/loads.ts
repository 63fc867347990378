import type { RunningEngine } from '../engine';

/**
 * Hears which states responses are written to, since two requests race only where they end in the same one. The
 * returned function names those that were asked for since its last call.
 */
export function watchLoads(engine: RunningEngine): () => string[] {
  const states = new Set<string>();
  let since = 0;
  engine.listen({
    wrote({ work: { awaited, turn }, state }) {
      const { path, states: all } = state.instance;
      if (awaited && (turn.request?.startedAt ?? 0) > since) states.add(`${path.name} ${all.indexOf(state)}`);
    },
  });
  return () => {
    const names = [...states];
    states.clear();
    since = engine.now();
    return names;
  };
}
