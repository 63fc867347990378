import { packageOf, type Position } from './files';
import type { Frame } from './frames';

/** Every place that an earlier release may have given a finding, for the ids in stored baselines and mutes. */
export function formerPlacesOf(at: Frame | undefined, stack: Frame[]): (Position | undefined)[] {
  if (!at) return [undefined];
  // Only node_modules made a library, so a finding now at the app's call was once inside what it calls.
  const firstOfApp = stack.find(({ source }) => !packageOf(source.path));
  return [at, ...stack.slice(0, 2), firstOfApp?.library ? firstOfApp : undefined].flatMap((frame) => {
    if (!frame) return [];
    const source = frame.source.former ?? frame.source;
    // A path that began with @ was taken for a dev server's own, which left the finding with no place.
    return [frame, source.path.startsWith('@') ? undefined : { ...frame, source }];
  });
}
