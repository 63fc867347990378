import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { transformSync } from 'esbuild';
import { isParser } from './bundled-parser.js';

const LOADER = new URL('../packages/core/src/platform/compile-once.ts', import.meta.url);
const MIN_LENGTH = 8000;

// The parser is loaded outside Jest's sandbox.
const isWorthIt = ({ type, isEntry, code, moduleIds }) =>
  type === 'chunk' && !isEntry && code.length >= MIN_LENGTH && !moduleIds.some(isParser);

const stubFor = (name, codeName) => `'use strict';
if (!require('./compile-once.cjs').runFromCache(module, '${name}', '${codeName}'))
  module.exports = require('./${codeName}');
`;

/** Moves the code of each large CommonJS chunk to a file of its own, which the loader can run without Jest. */
export const compileOnce = () => ({
  name: 'compile-once',
  generateBundle({ format }, bundle) {
    if (format !== 'cjs') return;
    const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
    const options = { loader: 'ts', format, target: 'es2022', supported: { 'optional-chain': false } };
    emit('chunks/compile-once.cjs', transformSync(readFileSync(LOADER, 'utf8'), options).code);
    for (const chunk of Object.values(bundle).filter(isWorthIt)) {
      const codeFile = chunk.fileName.replace(/\.cjs$/, '-code.cjs');
      emit(codeFile, chunk.code);
      chunk.code = stubFor(basename(chunk.fileName), basename(codeFile));
    }
  },
});
