import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// The folders of core, each with what it may import. No import leads back.
const BASE = ['platform', 'values', 'stack'];
const FLOW = {
  platform: [],
  values: ['platform'],
  stack: ['platform', 'values'],
  source: BASE,
  code: [...BASE, 'source'],
  ownership: BASE,
  probes: [...BASE, 'ownership'],
  react: [...BASE, 'ownership', 'code'],
  report: [...BASE, 'ownership'],
  patches: [...BASE, 'source', 'code', 'report'],
  rules: [...BASE, 'source', 'code', 'ownership', 'report', 'patches'],
  recheck: [...BASE, 'source', 'ownership', 'report', 'rules'],
  runtime: [...BASE, 'source', 'code', 'ownership', 'probes', 'react', 'report', 'rules', 'recheck'],
  testing: [...BASE, 'source', 'report', 'rules', 'runtime'],
};
const OTHER_PACKAGES = {
  regex: 'devtools-panel|/scan/|^@react-effect-monitor/',
  message: 'Core imports no other package of ours.',
};
const RULES = readdirSync(new URL('packages/core/src/rules', import.meta.url)).filter(
  (name) => !name.endsWith('.ts') && name !== 'shared' && name !== 'proofs',
);
const againstFlow = (folder) => ({
  regex: `^(\\.\\./)+(${Object.keys(FLOW)
    .filter((other) => other !== folder && !FLOW[folder].includes(other))
    .join('|')})(/|$)`,
  message: `${folder}/ may import only from: ${FLOW[folder].join(', ') || 'the files beside it'}.`,
});
const forbidImports = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/test-results']),
  { files: ['**/*.{js,jsx,cjs,mjs,ts,tsx}'], extends: [js.configs.recommended, typescript.configs.recommended] },
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['packages/*/src/**'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
    },
  },
  {
    // React's internals and the patching boundary have no types to rely on.
    files: ['packages/core/src/{react,probes}/**'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': ['error', { allowArgumentsExplicitlyTypedAsAny: true }],
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/consistent-type-assertions': 'off',
    },
  },
  { files: ['packages/core/src/**'], rules: forbidImports(OTHER_PACKAGES) },
  ...Object.keys(FLOW).map((folder) => ({
    files: [`packages/core/src/${folder}/**`],
    rules: forbidImports(OTHER_PACKAGES, againstFlow(folder)),
  })),
  {
    // A rule asks the model of the code. It sees no syntax, and no other rule.
    files: ['packages/core/src/rules/*/**'],
    rules: {
      ...forbidImports(
        OTHER_PACKAGES,
        againstFlow('rules'),
        { regex: '/code/|^@babel/', message: 'Ask a question that code/index.ts exports.' },
        { regex: `^(\\.\\./)+(${RULES.join('|')})/`, message: 'What two rules need belongs in rules/shared.' },
      ),
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Literal[value=/^[A-Z]\\w*(Expression|Statement|Literal|Declaration|Pattern)$|^Identifier$/]',
          message: 'The types of nodes belong in code/.',
        },
      ],
    },
  },
  {
    files: ['packages/*/src/**'],
    ignores: ['packages/core/**'],
    rules: forbidImports({ regex: '^\\..*/core/', message: 'Import core by its name, @react-effect-monitor/core.' }),
  },
);
