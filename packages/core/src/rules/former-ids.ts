// The ids that earlier releases gave a finding. Loaded only to match one that a baseline, a mute or a report holds.

import { TraceMap } from '@jridgewell/trace-mapping';
import { longIdAt } from '../report/ids';
import type { Identity } from '../report/store';
import { packageOf, type Position, type SourceFile } from '../source/files';
import type { Frame } from '../source/frames';
import { barePathOf, idFileOf, isAbsolute } from '../source/paths';
import { callsIn, declarationAt } from '../source/places';
import { remembered } from '../source/remember';
import type { Site } from '../types';
import type { Subject } from './identity';

/** The top-level declaration, and which call of that name it is there, by the text alone. */
function callAt(at: Position): string {
  const { name, before, after } = declarationAt(at);
  const [own] = callsIn(after.slice(0, 2));
  return `${name}#${own?.[1] ?? ''}${callsIn(before).filter((call) => call.join() === own?.join()).length}`;
}

const placeAt = (at: Position | undefined, kind: string | undefined): Site['place'] => ({
  ...(at && { file: idFileOf(at.source.path), call: callAt(at) }),
  ...(kind && { kind }),
});

/** The first release took every source of a map for a URL, and left the scripts of another host unread. */
const asFirstRead = remembered((source: SourceFile): SourceFile => {
  const { url, text, entry, paths = [] } = source;
  if (!url) return source;
  const script = barePathOf(url);
  if (/^https?:/.test(url) && new URL(url).hostname !== location.hostname) return { path: script, text: undefined };
  const sources = entry ? [entry.root ? `${entry.root}/${entry.name}` : entry.name] : [];
  const [resolved] = new TraceMap({ version: 3, names: [], mappings: '', sources }, entry?.mapUrl).resolvedSources;
  const full = barePathOf(resolved ?? url);
  const path = isAbsolute(full) ? [...paths, script].find((relative) => full.endsWith(`/${relative}`)) : full;
  return { path: path ?? full, text };
});

/** Later ones went by the bundler's root, and could not shorten a path on a network share, in a URL or with a `#`. */
const asLaterRead = remembered((source: SourceFile): SourceFile[] => {
  const { path, bundlerPath = path, text, entry } = source;
  const name = entry?.name ?? '';
  const isShared = name.startsWith('\\\\') && URL.canParse(name, entry?.mapUrl);
  const whole = /^file:|#/.test(name) ? name : isShared && new URL(name, entry?.mapUrl).href;
  return [bundlerPath, ...(whole ? [barePathOf(whole)] : [])].map((one) => ({ path: one, text }));
});

function positionsOf(at: Frame | undefined, stack: Frame[]): (Position | undefined)[] {
  if (!at) return [undefined];
  // Only node_modules made a library, so a finding now at the app's call was once inside what it calls.
  const firstOfApp = stack.find(({ source }) => !packageOf(source.path));
  return [at, ...stack.slice(0, 2), ...(firstOfApp?.library ? [firstOfApp] : [])].flatMap((frame) => {
    const source = asFirstRead(frame.source);
    // A path that began with @ was taken for a dev server's own, which left the finding with no place.
    const first = source.path.startsWith('@') ? undefined : { ...frame, source };
    return [...asLaterRead(frame.source).map((later) => ({ ...frame, source: later })), first];
  });
}

/** Under each place and each name that a release has given the finding. */
export function formerIdentityOf({ rule, component, kind, at, stack, path }: Subject): Omit<Identity, 'id' | 'place'> {
  const places = positionsOf(at, stack).map((position) => placeAt(position, kind));
  // Where the source could not be read, a finding was always put down to the component that owned it.
  const names = [component, ...(path ? [path.name, path.nameInReact ?? path.name, ...(path.formerOwners ?? [])] : [])];
  const ids = places.flatMap((place) => names.map((name) => longIdAt(rule, name, place)));
  return { formerIds: [...new Set(ids)], formerPlace: places[0] };
}
