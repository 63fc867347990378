import { builtin, driver, realFetch } from '../platform';
import { ownStack, rawTextOf, type Stack } from '../stack';
import { parseFrames } from './frames';
import { findHome } from './home';
import { createCache, evaluatedCodeOf } from './hot-modules';

const MAX_PLACES = 500;
const LINES_BEFORE = 3;
const READ = /^(\??\.)?(constructor\b|\[|get\()/;
// An engine places an `await` at the last step of its operand, which may be such a read.
const WAIT = /\b(await|yield)\b[^;{}]*$/;

const responses = createCache<boolean>(MAX_PLACES);

async function textOfScript(url: string): Promise<string | undefined> {
  const [own] = parseFrames(rawTextOf(ownStack()));
  if (builtin || !findHome(own?.file ?? '').mayDownload(url)) return evaluatedCodeOf(url);
  // The browser's cache has the version that is running.
  return (await (driver?.fetch ?? realFetch)(url, { cache: 'force-cache' })).text();
}

/** Whether the code at the top of a stack surely reads a property, and waits for nothing. */
export async function readsProperty(stack: Stack): Promise<boolean> {
  const [top] = parseFrames(rawTextOf(stack));
  if (!top) return false;
  const { file, line, column } = top;
  return responses(`${file}:${line}:${column}`, async () => {
    const lines = (await textOfScript(file))?.split('\n', line).slice(-1 - LINES_BEFORE) ?? [];
    const last = lines.pop() ?? '';
    return READ.test(last.slice(column - 1)) && !WAIT.test([...lines, last.slice(0, column - 1)].join('\n'));
  });
}
