import { createRoot } from '#root';
import fc from 'fast-check';
import { useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { startMonitor } from 'react-effect-monitor';
import { expect, test } from 'vitest';
import { noop } from '../support/page.js';

const KINDS = {
  interval: () => clearInterval.bind(null, setInterval(noop, 600_000)),
  timeout: () => clearTimeout.bind(null, setTimeout(noop, 600_000)),
  listener() {
    const listener = () => {};
    window.addEventListener('resize', listener);
    return () => window.removeEventListener('resize', listener);
  },
  observer() {
    const observer = new MutationObserver(noop);
    observer.observe(document.body, { attributes: true });
    return () => observer.disconnect();
  },
};

// Three texts, because instances that run the same effect may be sharing what one of them started.
function A({ run }) {
  useLayoutEffect(() => run.start('A'), [run]);
  return null;
}
function B({ run }) {
  useLayoutEffect(() => run.start('B'), [run]);
  return null;
}
function C({ run }) {
  useLayoutEffect(() => run.start('C'), [run]);
  return null;
}
const COMPONENTS = { A, B, C };

const name = fc.constantFrom(...Object.keys(COMPONENTS));
const acquisition = fc.record({ kind: fc.constantFrom(...Object.keys(KINDS)), cleaned: fc.boolean() });
const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ run: name, acquires: fc.array(acquisition, { maxLength: 3 }) }) },
  fc.record({ unmount: name }),
  fc.record({ release: fc.nat() }),
);

/** Plays the steps on React, and returns a plain record of each resource. */
function play(steps, root) {
  const resources = [];
  const mounted = new Map();
  for (const [order, { run, acquires, unmount, release }] of steps.entries()) {
    if (release !== undefined) resources[release % resources.length]?.release();
    if (unmount && mounted.has(unmount)) {
      mounted.get(unmount).instance.unmounted = true;
      mounted.delete(unmount);
    }
    if (run) {
      const instance = mounted.get(run)?.instance ?? { unmounted: false };
      const start = (component) => {
        const own = acquires.map(({ kind, cleaned }) => {
          const end = KINDS[kind]();
          const resource = {
            component,
            instance,
            kind,
            order,
            cleaned,
            alive: true,
            release: () => (end(), (resource.alive = false)),
          };
          return resource;
        });
        resources.push(...own);
        return () => own.forEach((resource) => resource.cleaned && resource.release());
      };
      mounted.set(run, { instance, start });
    }
    const elements = Object.entries(COMPONENTS).map(
      ([key, Component]) => mounted.has(key) && <Component key={key} run={mounted.get(key)} />,
    );
    flushSync(() => root.render(elements));
  }
  return { resources, mounted };
}

function leaksOf({ resources, mounted }) {
  const alike = (one, other) => one.kind === other.kind && one.component === other.component;
  const hasSecond = (one) =>
    resources.some((other) => alike(one, other) && other.instance === one.instance && other.order > one.order);
  const leaked = resources.filter((one) => one.alive && (one.instance.unmounted || hasSecond(one)));
  const isShared = (one) => {
    const live = mounted.get(one.component)?.instance;
    const owners = new Set(
      leaked.filter((other) => alike(one, other) && other.instance.unmounted).map(({ instance }) => instance),
    );
    return (
      one.kind !== 'timeout' &&
      one.instance.unmounted &&
      live &&
      owners.size === 1 &&
      !resources.some((other) => alike(one, other) && other.instance === live)
    );
  };
  return leaked.filter((one) => !isShared(one)).map(({ component, kind }) => `${component} ${kind}`);
}

test('the monitor reports exactly the leaks of the model', async () => {
  let leaky = 0;
  const property = fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 14 }), async (steps) => {
    const monitor = startMonitor({ console: false, rules: { 'every-render': 'off', 'overloaded-effect': 'off' } });
    const root = createRoot(document.createElement('div'));
    const played = play(steps, root);
    try {
      const reported = (await monitor.report()).flatMap(({ component, resource, count }) =>
        Array(count).fill(`${component} ${resource.kind}`),
      );
      expect(reported.sort()).toEqual(leaksOf(played).sort());
      leaky += Number(reported.length > 0);
    } finally {
      root.unmount();
      monitor.stop();
      played.resources.forEach(({ release }) => release());
    }
  });
  await fc.assert(property, { seed: 20261220, numRuns: 60 });
  expect(leaky).toBeGreaterThan(15);
});
