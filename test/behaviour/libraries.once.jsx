import { Canvas } from '@react-three/fiber';
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import {
  animate,
  batch,
  Careless,
  Knob,
  Claims,
  useLatest,
  connect,
  createPlayer,
  measure,
  defineTheme,
  Renamed,
  Renamed2,
  stops,
  Styled,
  useChildren,
  usePosition,
  useQueue,
  useSize,
  Watchful,
} from 'a-library';
import { memo, useEffect, useRef, useSyncExternalStore } from 'react';
import { Layer, Rect, Stage } from 'react-konva';
import { afterEach, expect } from 'vitest';
import { noop, quiet, scene, until, wait } from '../support/page.js';

afterEach(() => stops.splice(0).forEach((stop) => stop()));
const withHints = { hints: ['leak'], libraryHints: true, strict: false };

scene("a library's own", 'info leak Careless', (page) => page.visit(<Careless />), withHints);
scene('no hint in a library unless asked for', [], (page) => page.visit(<Careless />), { hints: ['leak'] });
scene('piling up in a library', 'warning leak Careless', (page) => page.visit(<Careless />, 2));

scene("a library's insertion effect that starts something", 'warning leak Styled', (page) => page.visit(<Styled />, 2));

scene(
  'insertion effects past the first hundred are watched once one has started something',
  { is: 'warning leak Styled' },
  async (page, monitor) => {
    for (const total of [100, 250]) {
      await page.visit(Array.from({ length: 150 }, (_, key) => <Styled key={key} />));
      expect((await monitor.report()).map(({ count }) => count)).toEqual([total]);
    }
  },
  { strict: false },
);

scene(
  "a library's effect that sets a ref, and a handler too",
  'info leak Claims',
  async (page) => {
    stops.push(() => (window.onscroll = document.onscroll = null));
    await page.render(<Claims id={0} key="stays" />);
    document.onscroll = null;
    await page.visit(<Claims id={1} />);
  },
  withHints,
);

function Polls({ step }) {
  const latest = useLatest(step);
  useEffect(noop, []);
  useLatest(step);
  useEffect(() => {
    const id = setInterval(() => noop(latest.current), 60_000);
    return () => clearInterval(id);
  }, [{}]);
  return null;
}
scene(
  "an effect among a library's that only set refs",
  { is: 'warning every-render Polls', at: 'useEffect(() => {' },
  async (page) => {
    await page.visit(<Polls />);
    await page.rerender(Polls);
  },
);

function Paints() {
  const isMounted = useRef(false);
  useEffect(() => {
    if (!isMounted.current) {
      isMounted.current = true;
      return;
    }
    batch(noop);
  });
  return null;
}
scene(
  "a library's timeout is no timer that a guarded effect restarts",
  'info every-render Paints',
  (page) => page.rerender(Paints),
  { hints: ['every-render'] },
);

scene('a compiled class has the name from its source', 'warning leak Knob', (page) => page.visit(<Knob />, 2));

function Online() {
  useEffect(() => connect(), []);
  return null;
}
const singleton = { is: 'info leak Online', at: 'connect()', says: 'unowned()' };
scene("a library's singleton", singleton, (page) => page.visit(<Online />), withHints);
scene('what the app piles up through a library', 'error leak Online', (page) => page.visit(<Online />, 2));

function Themed() {
  useEffect(() => {
    defineTheme('dark', { base: 'black' });
  }, []);
  return null;
}
scene('a library setting itself up', 'info leak Themed', (page) => page.visit(<Themed />, 2), withHints);

function Hooked() {
  useEffect(() => {
    defineTheme('dark', { onApply: () => noop() });
  }, []);
  return null;
}
scene(
  'a library that was handed a function, and started two things at once',
  'info leak Hooked',
  (page) => page.visit(<Hooked />),
  withHints,
);

function useKeptEffect(effect) {
  const cleanup = useRef();
  useEffect(() => void (cleanup.current ??= effect()));
  useEffect(() => () => cleanup.current(), []);
}
function Kept() {
  useKeptEffect(() => {
    const stop = animate();
    return () => stop();
  });
  return null;
}
scene(
  'a ticker behind a cleanup that a custom hook keeps',
  'info leak Kept',
  async (page, monitor) => {
    await page.visit(<Kept />);
    await until(async () => (await monitor.report()).length > 0);
  },
  withHints,
);

function Moving() {
  useEffect(() => animate(), []);
  return null;
}
scene(
  "a library's ticker",
  'info leak Moving',
  async (page, monitor) => {
    await page.visit(<Moving />);
    await until(async () => (await monitor.report()).length > 0);
  },
  withHints,
);

function Measured() {
  useSize({ box: 'border-box' });
  return null;
}
scene(
  "a library's hook that rebuilds an observer is shown at the app's call",
  { is: 'warning every-render Measured', at: 'useSize(', says: 'ResizeObserver' },
  (page) => page.rerender(Measured),
);

const Parent = () => useChildren() ?? null;
scene(
  "a library's hook that has no dependency array and rebuilds an observer is a hint",
  'info every-render Parent',
  (page) => page.rerender(Parent),
  { hints: ['every-render'] },
);

quiet("a MutationObserver of a library's handler, on a node that has left", async (page) => {
  for (let round = 0; round < 3; round++) {
    await page.render(<Watchful id="watchful" />);
    await page.click('#watchful');
    await page.unmount();
  }
});

const User = ({ id }) => useQuery({ queryKey: ['user', id], queryFn: async () => 'loaded' }).data ?? null;
scene(
  "a library's cache: the timers of queries",
  'info leak User',
  async (page) => {
    const client = new QueryClient();
    stops.push(() => client.clear());
    for (const id of [1, 2, 3]) {
      await page.render(
        <QueryClientProvider client={client}>
          <User key={id} id={id} />
        </QueryClientProvider>,
      );
      await until(() => page.text() === 'loaded');
    }
    await page.unmount();
  },
  withHints,
);

function Blinker({ onStart }) {
  useEffect(() => {
    const id = setInterval(noop, 4000);
    stops.push(() => clearInterval(id));
    onStart();
  }, [onStart]);
  return null;
}

const Tidy = memo(function Tidy({ subscribe, children }) {
  useSyncExternalStore(subscribe, () => 1);
  useEffect(() => {
    const id = setInterval(noop, 4000);
    return () => clearInterval(id);
  }, []);
  return children;
});

const stage = (children) => (
  <Stage width={50} height={50}>
    <Layer>{children}</Layer>
  </Stage>
);
// It draws nothing, so it needs no graphics card.
const renderer = () => ({ render: noop, setSize: noop, setPixelRatio: noop });
const canvas = (children) => <Canvas gl={renderer}>{children}</Canvas>;

for (const [name, inside, shape] of [
  ['react-konva', stage, <Rect />],
  ['react-three-fiber', canvas, <mesh />],
]) {
  scene(`a leak in ${name} has its own component's name`, 'error leak Blinker', async (page) => {
    let hasStarted = false;
    await page.render(inside(<Blinker onStart={() => (hasStarted = true)} />));
    await until(() => hasStarted);
    await page.render(inside(null));
    await wait(100);
  });

  quiet(
    `shapes that are added in ${name}, which subscribe once each`,
    async (page) => {
      let subscribed = 0;
      const subscribe = () => (subscribed++, noop);
      for (let count = 1; count <= 4; count++) {
        await page.render(
          inside(
            Array.from({ length: count }, (_, key) => (
              <Tidy key={key} subscribe={subscribe}>
                {shape}
              </Tidy>
            )),
          ),
        );
        await until(() => subscribed >= count);
      }
      await page.settle();
      expect(subscribed).toBe(4);
    },
    { strict: false },
  );
}

scene(
  "a path has the names of a library's components without a bundler's marks",
  'error leak Inner',
  async (page, monitor) => {
    function Inner() {
      useEffect(() => {
        const id = setInterval(noop, 60_000);
        stops.push(() => clearInterval(id));
      }, []);
      return null;
    }
    await page.visit(
      <Renamed>
        <Renamed2>
          <Inner />
        </Renamed2>
      </Renamed>,
    );
    const [{ evidence }] = await monitor.report();
    expect(evidence.path.slice(-3)).toEqual(['Renamed', 'Renamed', 'Inner']);
  },
);

const Settings = () => (
  <section>
    <Careless />
  </section>
);
scene(
  "a finding in a library's component names the app's nearest",
  { is: 'warning leak Careless', says: 'The nearest component of the app is <Settings>.' },
  (page) => page.visit(<Settings />, 2),
);

function Disposes() {
  useEffect(() => {
    const player = createPlayer();
    return () => player.dispose();
  }, []);
  return null;
}
scene(
  'left by a library that was told to end',
  { is: 'warning leak Disposes', at: 'createPlayer()', says: ['calls `player.dispose()`', 'report it there'] },
  (page) => page.visit(<Disposes />, 2),
);

function MayDispose({ isTidy }) {
  useEffect(() => {
    const player = createPlayer();
    return () => {
      if (isTidy) player.dispose();
    };
  }, [isTidy]);
  return null;
}
scene('a library that may not have been told to end', 'error leak MayDispose', (page) => page.visit(<MayDispose />, 2));

const Measures = () => useEffect(() => void measure(), []) ?? null;
quiet(
  "a library's idle worker that only the replay doubles",
  (page) => page.render(<Measures />).then(() => wait(100)),
  {
    strict: true,
  },
);

function Queues({ step }) {
  const [result, add] = useQueue();
  useEffect(() => add(step), [step]);
  return result;
}
quiet("a library's queue that answers in order", async (page) => {
  await page.rerender(Queues, 2);
  await until(() => page.text() === '2 done');
});

const Placed = ({ step }) => usePosition(step + 10);
quiet("a library's own work that is superseded, and ends in order", async (page) => {
  await page.rerender(Placed, 1);
  await until(() => page.text() === '11');
});
