// A grade must not depend on what the app calls things. These scenes run again with every name of the app's replaced.

import { expect, test } from 'vitest';
import './grading.test.jsx?renamed';
import './timeouts.test.jsx?renamed';
import './subscriptions.test.jsx?renamed';
import './resources.test.jsx?renamed';
import './reruns.test.jsx?renamed';
import './races.test.jsx?renamed';
import './source-aware.test.jsx?renamed';
import './missing-dependency.test.jsx?renamed';
import './instances.test.jsx?renamed';

test('the scenes have lost their names', async () => {
  const code = await (await fetch('/behaviour/grading.test.jsx?renamed')).text();
  expect(code).toContain('setInterval');
  expect(code).not.toMatch(/redirectSoon|function Expired|erase\(/);
});
