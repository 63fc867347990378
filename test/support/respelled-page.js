// Stands in for page.js in a file that was respelled, where names and lines cannot be compared.

import { scene as sceneByName } from './page.js';

export * from './page.js';

export function scene(name, expected, play, options) {
  if (options?.checksNames) return;
  const [strict] = [options?.strict ?? false].flat();
  sceneByName(`respelled: ${name}`, expected, play, { ...options, strict, byGrade: true });
}

export const quiet = (name, play, options) => scene(`quiet: ${name}`, [], play, options);
