import { expect, test, vi } from 'vitest';
import { readOptions } from '../../packages/scan/src/options.ts';

// As on Windows, where a drive may be missing.
vi.mock('node:path', async (original) => (await original()).win32);

test('--html on a missing drive is refused', () => {
  expect(() => readOptions(['scan', 'localhost:5173', '--html', 'E:\\reports\\scan.html'])).toThrow(
    'there is no E:\\.',
  );
});
