import { fileURLToPath } from 'node:url';
import { isParser } from './bundled-parser.js';

const CORE = fileURLToPath(new URL('../packages/core/src/index.ts', import.meta.url));

/** Finds core by its name with no link in node_modules: npm makes none when it builds the package from a git URL. */
export const workspace = () => ({
  name: 'workspace',
  resolveId: (id) => (id === '@react-effect-monitor/core' ? CORE : null),
});

/** Puts all of core that is only loaded on demand into one chunk, so that a first candidate costs one request. */
export function analysisChunk(id, { getModuleInfo }) {
  if (isParser(id)) return 'parser';
  if (/[\\/](former-ids\.ts$|@jridgewell[\\/])/.test(id)) return 'former-ids';
  const isLoadedAtOnce = (module, seen) => {
    const { isEntry, importers } = getModuleInfo(module);
    return isEntry || importers.some((other) => !seen.has(other) && isLoadedAtOnce(other, seen.add(other)));
  };
  return /[\\/](core[\\/]src|diff|error-stack-parser-es)[\\/]/.test(id) && !isLoadedAtOnce(id, new Set())
    ? 'analysis'
    : undefined;
}
