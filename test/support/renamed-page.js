// Stands in for page.js in a file whose identifiers were renamed, where names and lines cannot be compared.

import { scene as sceneByName } from './page.js';

export * from './page.js';

export function scene(name, expected, play, options) {
  const [strict] = [options?.strict ?? false].flat();
  sceneByName(`renamed: ${name}`, expected, play, { ...options, strict, byGrade: true });
}

export const quiet = (name, play, options) => scene(`quiet: ${name}`, [], play, options);
