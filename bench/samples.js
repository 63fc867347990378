import { basename } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';

const OUR_BUILD = /(^|\.\.\/|react-effect-monitor\/)dist\//;

// The app would make these calls with no monitor too.
const PASSED_ON =
  /^((set|clear)Timeout|(push|replace)State|(add|remove)EventListener|fetch|insertBefore|appendChild|setAttribute)$/;

/** Names a frame of a CPU profile, and says whose it is. `mapOf(url)` gives the source map of a bundle. */
function createDescriber(mapOf) {
  const maps = new Map();
  return ({ functionName, url, lineNumber, columnNumber }) => {
    const name = functionName || '(anonymous)';
    if (!url || url.startsWith('node:')) return { label: `${name} ${url || '(native)'}`, name, platform: true };
    if (!maps.has(url)) {
      const text = mapOf(url);
      maps.set(url, text && new TraceMap(text));
    }
    const map = maps.get(url);
    const place = map && lineNumber >= 0 && originalPositionFor(map, { line: lineNumber + 1, column: columnNumber });
    const file = place?.source ?? url.split('?')[0];
    const label = `${name} ${basename(file)}:${place?.line ?? lineNumber + 1}`;
    return { label, name, ours: OUR_BUILD.test(file) };
  };
}

/**
 * The frames at the top of a stack that work for the monitor, innermost first: its own, and what they call of the
 * platform and a runner's stack formatter. None, where the app's code is running.
 */
function workingForUs(stack) {
  if (stack[0]?.platform && PASSED_ON.test(stack[0].name)) return [];
  const formatter = stack.findLastIndex(({ name }) => name.includes('prepareStackTrace'));
  const end = stack.findIndex((frame, index) => index > formatter && !frame.ours && !frame.platform);
  const top = end < 0 ? stack : stack.slice(0, end);
  return top.slice(Math.max(formatter, 0), top.findLastIndex(({ ours }) => ours) + 1);
}

/** A profile's busy samples: when (in µs), for how many ms, the stack, and the part of it that is the monitor's work. */
export function readSamples({ nodes, samples, timeDeltas, startTime }, mapOf = () => undefined) {
  const describe = createDescriber(mapOf);
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((child) => [child, node.id])));
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, describe(callFrame)]));
  const stacks = new Map();
  for (const id of new Set(samples)) {
    const stack = [];
    for (let at = id; parents.has(at); at = parents.get(at)) stack.push(frames.get(at));
    stacks.set(id, { stack, ours: workingForUs(stack) });
  }

  let at = startTime;
  return samples
    .map((id, index) => ({ at: (at += timeDeltas[index]), ms: (timeDeltas[index + 1] ?? 0) / 1000, ...stacks.get(id) }))
    .filter(({ stack }) => stack.length > 0 && stack[0].name !== '(idle)');
}

export const timeOf = (samples) => samples.reduce((sum, { ms }) => sum + ms, 0);
