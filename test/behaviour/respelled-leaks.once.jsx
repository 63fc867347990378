// A grade must not depend on how a program is spelled. These scenes run again as support/respell.js rewrites them.

import { expect, test } from 'vitest';
import './grading.test.jsx?respelled';
import './timeouts.test.jsx?respelled';
import './subscriptions.test.jsx?respelled';
import './resources.test.jsx?respelled';
import './instances.test.jsx?respelled';
import './page-leftovers.test.jsx?respelled';
import './owners.test.jsx?respelled';

test('the scenes have lost their names and their spelling', async () => {
  const code = await (await fetch('/behaviour/grading.test.jsx?respelled')).text();
  expect(code).toContain('setInterval');
  expect(code).not.toMatch(/redirectSoon|function Expired|erase\(|useEffect\(\(\)/);
});
