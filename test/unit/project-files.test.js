import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createFileFinder } from '../../packages/core/src/testing/project-files';

const top = mkdtempSync(join(tmpdir(), 'effect-monitor-'));
afterAll(() => rmSync(top, { recursive: true }));

const textOf = (name) => `import { useEffect } from 'react';\nexport function ${name}() {\n  return '${name}';\n}\n`;
const FILES = {
  'repo/.git/HEAD': '',
  'repo/apps/admin/src/page.jsx': textOf('Admin'),
  'repo/apps/web/src/page.jsx': `\uFEFF${textOf('Web').replaceAll('\n', '\r\n')}`,
  'repo/packages/ui/clock.jsx': textOf('Clock'),
  'repo/notes.txt': textOf('Notes'),
  'outside.js': textOf('Outside'),
};
for (const [path, text] of Object.entries(FILES)) {
  mkdirSync(dirname(join(top, path)), { recursive: true });
  writeFileSync(join(top, path), text);
}

test.each([
  ["a bundler's root above the folder", 'apps/web', 'apps/web/src/page.jsx', 'Web', 'src/page.jsx'],
  ["a bundler's root below it, beside a namesake", '.', 'src/page.jsx', 'Web', 'apps/web/src/page.jsx'],
  ['a path on disk', 'apps/web', `${top}/repo/apps/web/src/page.jsx`, 'Web', 'src/page.jsx'],
  ['a path in a container', 'apps/web', '/srv/src/page.jsx', 'Web', 'src/page.jsx'],
  ['a workspace package', 'apps/web', `${top}/repo/packages/ui/clock.jsx`, 'Clock', '../../packages/ui/clock.jsx'],
  ['a workspace package, from the root', '.', '../../packages/ui/clock.jsx', 'Clock', 'packages/ui/clock.jsx'],
  ["another project's file", '.', 'src/page.jsx', 'Other', undefined],
  ['a file outside the repository', '.', '../outside.js', 'Outside', undefined],
  ['a file that is no code', '.', 'notes.txt', 'Notes', undefined],
])("the project's path for %s", (_, folder, path, name, expected) => {
  expect(createFileFinder(join(top, 'repo', folder))(path.replaceAll('\\', '/'), textOf(name))).toBe(expected);
});

test('a file is found though the dev server has rewritten its imports', () => {
  const served = textOf('Web').replace("'react'", '"/node_modules/.vite/deps/react.js"');
  expect(createFileFinder(join(top, 'repo'))('src/page.jsx', served)).toBe('apps/web/src/page.jsx');
});
