import { useEffect, useState } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import { alarmsOf, openPage, until, wait, watch } from '../support/page.js';

test('a loop that polls with await fetch stays marked as leaked, in each of its steps', async () => {
  const monitor = watch();
  const page = openPage();
  const control = { isGoing: true, rounds: 0 };
  onTestFinished(() => void (control.isGoing = false));
  function Poller() {
    const [, setStatus] = useState();
    useEffect(() => {
      (async () => {
        while (control.isGoing) {
          const response = await fetch(page.url('status'));
          setStatus(await response.json());
          control.rounds++;
          await new Promise((resolve) => setTimeout(resolve, 80));
        }
      })();
    }, []);
    return null;
  }
  await page.answer('status');
  await page.render(<Poller />);
  await until(() => control.rounds > 1);
  await page.render(null);
  await until(() => control.rounds > 8);
  // React 16 and 17 also complain of the late writes.
  const alarms = (await alarmsOf(monitor)).filter(({ rule }) => rule !== 'update-after-unmount');
  expect(alarms).toMatchObject([{ rule: 'leak', severity: 'error' }]);

  const { engine } = globalThis[Symbol.for('react-effect-monitor')];
  const unmarked = [];
  for (const end = control.rounds + 8; control.rounds < end; await wait(3)) {
    const resources = engine.live().flatMap(({ owners }) => owners.flatMap((owner) => owner.resources));
    unmarked.push(...resources.flatMap(({ kind, leaked }) => (leaked ? [] : kind)));
  }
  expect([...new Set(unmarked)]).toEqual([]);
});
