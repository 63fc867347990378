import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { here } from './pages.js';
import { interleave, median, ratios } from './statistics.js';

const FILES = 10;
const TESTS_PER_FILE = 20;

const TEST_FILE = `
import { fireEvent, render, screen } from '@testing-library/react';
import { useEffect, useState } from 'react';

function Counter({ load }) {
  const [count, setCount] = useState(0);
  const [name, setName] = useState('');
  useEffect(() => {
    let live = true;
    load().then((answer) => live && setName(answer));
    return () => void (live = false);
  }, [load]);
  useEffect(() => {
    const reset = () => setCount(0);
    const id = setInterval(reset, 60000);
    window.addEventListener('blur', reset);
    return () => (clearInterval(id), window.removeEventListener('blur', reset));
  }, []);
  return <button onClick={() => setCount(count + 1)}>{name} {count}</button>;
}

for (let index = 0; index < ${TESTS_PER_FILE}; index++) {
  test('counts ' + index, async () => {
    render(<Counter load={async () => 'clicks'} />);
    fireEvent.click(await screen.findByText('clicks 0'));
    expect(screen.getByRole('button').textContent).toBe('clicks 1');
  });
}`;

// Vitest transforms a linked package for each file, and leaves an installed one to Node.
const AS_INSTALLED = 'config.test.server = { deps: { external: [/.dist./] } };';

/** The whole of `vitest run`, with and without the set-up file. */
export async function measureSuite(rounds) {
  // Inside test/, so that it finds the packages installed there.
  mkdirSync(here('../test/.scratch'), { recursive: true });
  const folder = mkdtempSync(here('../test/.scratch/bench-'));
  for (let index = 0; index < FILES; index++) writeFileSync(join(folder, `${index}.test.jsx`), TEST_FILE);
  for (const [name, setupFiles] of [
    ['bare', []],
    ['monitor', ['react-effect-monitor/vitest']],
  ]) {
    const config = {
      oxc: { jsx: { runtime: 'automatic' } },
      test: { globals: true, environment: 'happy-dom', setupFiles },
    };
    writeFileSync(
      join(folder, `${name}.config.js`),
      `const config = ${JSON.stringify(config)}; ${AS_INSTALLED} export default config;`,
    );
  }
  try {
    const times = await interleave(
      ['bare', 'monitor'],
      rounds,
      (name) => {
        const start = performance.now();
        execFileSync(here('../test/node_modules/.bin/vitest'), ['run', '--config', `${name}.config.js`], {
          cwd: folder,
        });
        return performance.now() - start;
      },
      1,
    );
    console.log(
      `${FILES * TESTS_PER_FILE} Vitest tests: bare ${median(times.bare).toFixed(0)} ms; monitor ${ratios(times, 'monitor')}`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
