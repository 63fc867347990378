import { inBackground, realFetch } from '../platform';
import { guarded, logFault } from '../platform/guard';
import { type Boundaries, type BundleReader, learnBundle } from '../stack/bundles';
import { readSections } from './sections';

function boundariesOf(text: string): Boundaries {
  const boundaries: Boundaries = [];
  for (const { line, path } of readSections(text))
    if (/(^|\/)node_modules\//.test(path) !== (boundaries.length % 2 === 1)) boundaries.push(line);
  return boundaries;
}

async function read(script: string): Promise<void> {
  const [loaded] = performance.getEntriesByName(script, 'resource');
  if (!loaded || new URL(script).origin !== location.origin) return;
  // If it cannot be had, all of it keeps the closer watch.
  const response = await realFetch(script, { cache: 'force-cache' }).catch(() => undefined);
  const bytes = response?.ok ? await response.arrayBuffer().catch(() => undefined) : undefined;
  // After an edit, the server has other lines than the code that is running.
  if (!bytes || bytes.byteLength !== Reflect.get(loaded, 'decodedBodySize')) return;
  const boundaries = boundariesOf(new TextDecoder().decode(bytes));
  if (boundaries.length > 0) learnBundle(script, boundaries);
}

/** Goes by the names that the bundler wrote into the script, which cost far less than its map. */
export const bundleReader: BundleReader = {
  read: (script) =>
    inBackground(
      guarded(() => read(script).catch(logFault)),
      0,
    ),
};
