import { defineConfig } from 'vite';

const STRICT_CSP = "default-src 'self'; img-src data:; worker-src 'none'; require-trusted-types-for 'script'";

// Modules that cannot be files: one is 500 faulty components long, and the others belong in node_modules.
const GENERATED = {
  '/crowd.generated.js': [
    "import { useEffect } from 'react';",
    'export const leakers = [',
    ...Array.from(
      { length: 500 },
      (_, n) =>
        `  function Widget${n}() { useEffect(() => void setInterval(() => {}, ${1e7 + n}), []); return null; },`,
    ),
    '];',
  ].join('\n'),
  '/node_modules/tooltips/index.js': [
    "import { useEffect } from 'react';",
    'export function Tooltip() {',
    "  useEffect(() => window.addEventListener('scroll', () => {}), []);",
    '  return null;',
    '}',
  ].join('\n'),
  '/node_modules/frames/index.js': [
    "import { createElement, useEffect } from 'react';",
    'const FrameInternals = ({ children }) => children;',
    'export const Frame = ({ children }) => createElement(FrameInternals, null, children);',
    'export function useCache() {',
    "  useEffect(() => void fetch('/pending/cache'), []);",
    '}',
  ].join('\n'),
};

export default defineConfig({
  resolve: { dedupe: ['react'] },
  optimizeDeps: { include: ['react'] },
  plugins: [
    {
      name: 'overlay-app',
      resolveId: (id) => (id in GENERATED ? id : null),
      load: (id) => GENERATED[id],
      configureServer({ middlewares }) {
        middlewares.use((request, response, next) => {
          if (request.url.includes('strict-csp')) response.setHeader('content-security-policy', STRICT_CSP);
          // Answered only by the page going away.
          if (!request.url.startsWith('/pending')) next();
        });
      },
    },
  ],
});
