// Runs in the page. Written with createElement, which is what why-did-you-render patches.
import React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const h = (...args) => React.createElement(...args);
const nextTask = () => new Promise((resolve) => setTimeout(resolve));
const list = (count, Component, props) =>
  h(
    'div',
    null,
    Array.from({ length: count }, (_, id) => h(Component, { key: id, id, ...props })),
  );
let sink = 0;

function Row({ id, step }) {
  const [width, setWidth] = React.useState(0);
  const [late, setLate] = React.useState(false);
  React.useEffect(() => {
    sink += id + step;
  }, [id, step]);
  React.useEffect(() => {
    const onResize = () => setWidth(innerWidth);
    window.addEventListener('resize', onResize);
    return () => window.removeEventListener('resize', onResize);
  }, []);
  React.useEffect(() => {
    const timer = setTimeout(() => setLate(true), 60_000);
    return () => clearTimeout(timer);
  }, []);
  return h('div', null, `${id} ${step} ${width} ${late}`);
}

function Listening() {
  const [pokes, setPokes] = React.useState(0);
  React.useEffect(() => {
    const onPoke = () => setPokes((before) => before + 1);
    window.addEventListener('poke', onPoke);
    return () => window.removeEventListener('poke', onPoke);
  }, []);
  return pokes;
}

function Loading({ id, onDone }) {
  const [name, setName] = React.useState('');
  React.useEffect(() => {
    let live = true;
    fetch(`/data?${id}`)
      .then((response) => response.json())
      .then((answer) => live && (setName(answer.name), onDone()));
    return () => void (live = false);
  }, [id, onDone]);
  return name;
}

function Animating({ onDone }) {
  const [frame, setFrame] = React.useState(0);
  React.useEffect(() => {
    let id = requestAnimationFrame(function step() {
      setFrame((before) => before + 1);
      id = requestAnimationFrame(step);
      onDone();
    });
    return () => cancelAnimationFrame(id);
  }, [onDone]);
  return frame;
}

/** `wrap` puts the tool's provider, if it has one, around the tree. Each workload resolves to its time in ms. */
export function install(wrap) {
  const container = document.body.appendChild(document.createElement('div'));
  // Layout would add the same time to every tool, and so flatter all ratios.
  container.hidden = true;
  const root = createRoot(container);
  const render = (element) => flushSync(() => root.render(wrap(element)));

  async function timed(steps) {
    let total = 0;
    for (const step of steps) {
      const start = performance.now();
      step();
      // The microtasks that a tool has queued count too.
      for (let round = 0; round < 70; round++) await null;
      total += performance.now() - start;
      await nextTask();
    }
    return total;
  }

  const rows = (count) =>
    timed([...[0, 1, 2, 3, 4, 5].map((step) => () => render(list(count, Row, { step }))), () => render(null)]);

  async function untilDone(count, Component, calls) {
    await new Promise((resolve) => render(list(count, Component, { onDone: () => --calls === 0 && resolve() })));
    render(null);
  }

  const perCall = (count, call) => {
    const start = performance.now();
    for (let index = 0; index < count; index++) call();
    return ((performance.now() - start) / count) * 1e6;
  };
  const noop = () => sink;

  render(null);
  window.workloads = {
    rows: () => rows(1000),
    manyRows: () => rows(10_000),
    listeners() {
      const poke = () => flushSync(() => window.dispatchEvent(new Event('poke')));
      return timed([() => render(list(2000, Listening)), ...Array(5).fill(poke), () => render(null)]);
    },
    requests: () => untilDone(1000, Loading, 1000),
    frames: () => untilDone(50, Animating, 50 * 60),
    timerCall: () => perCall(50_000, () => clearTimeout(setTimeout(noop, 1000))) / 2,
    listenerCall: () =>
      perCall(50_000, () => (container.addEventListener('poke', noop), container.removeEventListener('poke', noop))) /
      2,
    async churn(count) {
      for (let done = 0; done < count; done += 500)
        await timed([() => render(list(500, Row, { step: 0 })), () => render(null)]);
    },
  };
}
