const IS_PRODUCTION = "process.env.NODE_ENV === 'production'";

function esmEntry(names) {
  const imports = (mode) => names.map((name) => `${name} as ${mode}_${name}`).join(', ');
  return [
    `import { ${imports('development')} } from './chunks/development.js';`,
    `import { ${imports('production')} } from './chunks/production.js';`,
    ...names.map((name) => `export const ${name} = ${IS_PRODUCTION} ? production_${name} : development_${name};`),
  ];
}

const cjsEntry = () => [
  `if (${IS_PRODUCTION}) module.exports = require('./chunks/production.cjs');`,
  `else module.exports = require('./chunks/development.cjs');`,
];

/**
 * Bundlers emit a chunk for every import() that they parse, even in a module that they go on to drop, but not for one
 * in a dead branch. The branch is taken at load, since a test may stub NODE_ENV later.
 */
function guardImports(code) {
  const loaders = [];
  const body = code.replace(/\bimport\('\.[^']+'\)/g, (call) => {
    const name = `loadChunk$${loaders.length}`;
    loaders.push(`const ${name} = ${IS_PRODUCTION} ? undefined : () => ${call};\n`);
    return `${name}()`;
  });
  return loaders.join('') + body;
}

/**
 * What `#react` in package.json stands for. Rolldown adds its interop helpers to an app for a default import of React
 * even in a module that it drops, but not for `export *`, which in turn only a build can follow into CommonJS.
 */
const REACT_FILES = {
  'react/default.js': "import React from 'react';\nexport default React;\n",
  'react/namespace.js': "import * as React from './members.js';\nexport default React;\n",
  'react/members.js': "export * from 'react';\n",
};

const importReactIndirectly = (code) => code.replace(/^(import \w+ from )'react';$/m, "$1'#react';");

/**
 * Writes the main entry, which picks the monitor or its pass-through by the test that React picks its own build by.
 * A "production" export condition would not do: esbuild never sets it, and webpack sets it for `mode: 'none'` too.
 */
export const productionSwitch = () => ({
  name: 'production-switch',
  renderChunk: (code, { isDynamicEntry }, { format }) =>
    format === 'es' && !isDynamicEntry ? guardImports(importReactIndirectly(code)) : null,
  generateBundle({ format }, bundle) {
    const extension = format === 'es' ? 'js' : 'cjs';
    const { exports } = bundle[`chunks/development.${extension}`];
    const missing = exports.filter((name) => !bundle[`chunks/production.${extension}`].exports.includes(name));
    if (missing.length > 0) this.error(`production.ts has no pass-through for ${missing.join(', ')}.`);
    const lines = ["'use client';", ...(format === 'es' ? esmEntry(exports) : cjsEntry()), ''];
    this.emitFile({ type: 'asset', fileName: `index.${extension}`, source: lines.join('\n') });
    if (format !== 'es') return;
    for (const [fileName, source] of Object.entries(REACT_FILES)) this.emitFile({ type: 'asset', fileName, source });
  },
});
