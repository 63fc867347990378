import { createRoot } from '#root';
import { useEffect, useState } from 'react';
import { afterEach, onTestFinished } from 'vitest';
import { inBrowser, noop, quiet, scene, until, wait } from '../support/page.js';

afterEach(() => {
  window.onresize = null;
  document.body.removeAttribute('style');
  document.body.removeAttribute('class');
  for (const node of document.querySelectorAll('.extra')) node.remove();
});

function Sized() {
  useEffect(() => {
    window.onresize = () => noop();
  }, []);
  return null;
}
scene(
  'a handler property that is left set',
  { is: 'error leak Sized', at: 'window.onresize', says: 'window.onresize = null' },
  (page) => page.visit(<Sized />),
  { when: inBrowser },
);

function Restoring() {
  useEffect(() => {
    const before = window.onresize;
    window.onresize = () => noop();
    return () => void (window.onresize = before);
  }, []);
  return null;
}
quiet('a handler property that is put back', async (page) => {
  window.onresize = noop;
  await page.visit(<Restoring />, 2);
});

function Dialog({ unlocks }) {
  useEffect(() => {
    document.body.style.overflow = 'hidden';
    return () => void (unlocks && (document.body.style.overflow = ''));
  }, [unlocks]);
  return null;
}
scene('a scroll lock', { is: 'error leak Dialog', at: "= 'hidden'", says: 'removeProperty' }, (page) =>
  page.visit(<Dialog />),
);
quiet('a scroll lock that is lifted', (page) => page.visit(<Dialog unlocks />, 2));

function Classy({ name }) {
  useEffect(() => document.body.classList.add(name), [name]);
  return null;
}
const styled = (name) => async (page) => {
  const sheet = Object.assign(document.createElement('style'), { className: 'extra' });
  sheet.textContent = 'body.locked { overflow: hidden } .dark { color: white }';
  document.head.append(sheet);
  await page.visit(<Classy name={name} />);
};
scene('a class that locks', { is: 'error leak Classy', says: "classList.remove('locked')" }, styled('locked'));
quiet("a theme's class", styled('dark'));

function Tooltip({ removes }) {
  useEffect(() => {
    const node = Object.assign(document.createElement('div'), { className: 'extra' });
    document.body.appendChild(node);
    return () => void (removes && node.remove());
  }, [removes]);
  return null;
}
scene('nodes that pile up', { is: 'error leak Tooltip', at: 'appendChild' }, (page) => page.visit(<Tooltip />, 2));
quiet('nodes that are removed', (page) => page.visit(<Tooltip removes />, 2));

function Analytics() {
  useEffect(() => {
    if (document.querySelector('script.extra')) return;
    document.head.append(Object.assign(document.createElement('script'), { className: 'extra' }));
  }, []);
  return null;
}
quiet('the only one of a kind that must pile up', (page) => page.visit(<Analytics />, 3));

function Poll({ every }) {
  const [round, setRound] = useState(0);
  useEffect(() => {
    const id = setInterval(() => setRound((before) => before + 1), every);
    return () => clearInterval(id);
  }, [every]);
  return round;
}

async function throwAway(every) {
  const host = document.body.appendChild(document.createElement('section'));
  const root = createRoot(host);
  onTestFinished(() => root.unmount());
  root.render(<Poll every={every} />);
  await until(() => host.textContent);
  await wait(100);
  host.remove();
  return host;
}

scene(
  'going on in a root that was thrown away',
  { is: 'warning leak Poll', at: 'setInterval', says: 'root.unmount()' },
  async (_, monitor) => {
    await throwAway(20);
    await until(async () => (await monitor.report()).length > 0);
  },
  { strict: false },
);
quiet('quiet in a root that may come back', () => throwAway(60_000), { strict: false });

function Loader() {
  useEffect(() => {
    const script = document.querySelector('script.extra');
    script.addEventListener('load', () => script.setAttribute('data-ready', ''));
    script.addEventListener('load', noop);
    return () => script.removeEventListener('load', noop);
  }, []);
  return null;
}
quiet('waiting for a load that comes once', async (page) => {
  document.head.append(Object.assign(document.createElement('script'), { className: 'extra' }));
  await page.visit(<Loader />);
});

function Styled() {
  useEffect(() => void getComputedStyle(document.querySelector('body:not(.extra)')).color, []);
  return null;
}
quiet("what an emulator's helpers start when the app queries the page", (page) => page.visit(<Styled />, 2));
