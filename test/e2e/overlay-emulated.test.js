// @vitest-environment jsdom
import { createRequire } from 'node:module';
import { cleanup, render } from '@testing-library/react';
import { createElement, useEffect } from 'react';
import { EffectMonitor, startMonitor } from 'react-effect-monitor';
import { afterEach, expect, test, vi } from 'vitest';

const overlays = () => document.querySelectorAll('effect-monitor-overlay');
const eventually = (read) => expect.poll(read, { timeout: 15_000 });

afterEach(async () => {
  cleanup();
  await eventually(overlays).toHaveLength(0);
  vi.restoreAllMocks();
  localStorage.clear();
});

test('under NODE_ENV=test, only a provider that asks for the overlay shows it', async () => {
  render(createElement(EffectMonitor, { overlay: { position: 'top-left' } }));
  // Being the latest, this one would decide the corner.
  render(createElement(EffectMonitor));
  await eventually(overlays).toHaveLength(1);
  expect(overlays()[0].shadowRoot.querySelector('.badge').dataset.position).toBe('top-left');
});

test('two copies of the package share one overlay', async () => {
  const copy = createRequire(import.meta.url)('react-effect-monitor');
  expect(copy.EffectMonitor).not.toBe(EffectMonitor);
  render(createElement(EffectMonitor, { overlay: true }));
  await eventually(overlays).toHaveLength(1);

  render(createElement(copy.EffectMonitor, { overlay: { position: 'top-right' } }));
  const corners = () => [...overlays()].map(({ shadowRoot }) => shadowRoot.querySelector('.badge').dataset.position);
  await eventually(corners).toEqual(['top-right']);
});

test('it works in a DOM emulator, which lacks the top layer, media queries and animations', async () => {
  const warn = vi.spyOn(console, 'warn');
  function Leaky() {
    useEffect(() => window.addEventListener('resize', () => {}), []);
    return null;
  }
  const props = { overlay: true, console: false };
  render(createElement(EffectMonitor, props, createElement(Leaky))).rerender(createElement(EffectMonitor, props));
  await startMonitor().report();
  await eventually(overlays).toHaveLength(1);

  const { shadowRoot } = overlays()[0];
  shadowRoot.querySelector('.badge').click();
  await eventually(() => shadowRoot.querySelector('.meta')?.textContent).toMatch(/^leak Leaky overlay-emulated/);
  expect(warn).not.toHaveBeenCalled();
});
