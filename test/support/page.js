import { createRoot } from '#root';
import { createElement, StrictMode, version } from 'react';
import { startMonitor } from 'react-effect-monitor';
import { expect, inject, onTestFinished, test, vi } from 'vitest';

export const major = Number.parseInt(version, 10);
export const environment = import.meta.env.TEST_ENVIRONMENT;
export const inBrowser = environment === 'chromium';
/** React before 18 complains of a write to unmounted state, so it is a warning there. */
export const lateWriteGrade = major < 18 ? 'warning' : 'info';
export const noop = () => {};

const { setTimeout: realTimeout, fetch: realFetch } = globalThis;
export const wait = (ms) => new Promise((resolve) => realTimeout(resolve, ms));

export async function until(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 2000) throw new Error(`Never reached: ${condition}`);
    await wait(5);
  }
}

/** Gives React's scheduler its turns. There is no act(), so that effects run as they do in an app. */
async function settle() {
  for (let turn = 0; turn < 4; turn++) await wait(2);
}

/** A root and a server to play with, both gone when the test ends. */
export function openPage({ strict = false, monitor } = {}) {
  const host = `127.0.0.1:${inject('port')}`;
  const scope = Math.random().toString(36).slice(2);
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const asked = new Set();
  const release = (name) => realFetch(`http://${host}/release/${scope}/${name}`).then((response) => response.text());

  onTestFinished(async () => {
    root.unmount();
    container.remove();
    // A browser has only six connections to a host.
    await Promise.all([...asked].map(release));
    await settle();
  });

  async function render(element) {
    root.render(strict ? createElement(StrictMode, null, element) : element);
    await settle();
  }

  return {
    container,
    render,
    settle,
    unmount: () => render(null),
    text: () => container.textContent,
    socketUrl: `ws://${host}/`,
    eventsUrl: `http://${host}/events`,
    url(name) {
      asked.add(name);
      return `http://${host}/data/${scope}/${name}`;
    },
    async answer(name) {
      await release(name);
      await until(() => !monitor?.resources().some(({ detail }) => detail.endsWith(`${scope}/${name}`)));
      await wait(30);
      await settle();
    },
    async click(selector) {
      document.querySelector(selector).click();
      await settle();
    },
    /** Sets the whole text of the focused field, as a key press would. */
    async type(selector, text) {
      const field = document.querySelector(selector);
      field.focus();
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value').set.call(field, text);
      field.dispatchEvent(new Event('input', { bubbles: true }));
      await settle();
    },
    /** Mounts and unmounts. */
    async visit(element, times = 1) {
      for (let round = 0; round < times; round++) {
        await render(element);
        await render(null);
      }
    },
    async rerender(Component, times = 5) {
      for (let step = 0; step <= times; step++) await render(createElement(Component, { step }));
    },
  };
}

export function watch(options) {
  const monitor = startMonitor({ console: false, ...options });
  onTestFinished(() => monitor.stop());
  return monitor;
}

export const lineOf = ({ location, evidence: { codeFrame } }) => codeFrame?.lines[location.line - codeFrame.firstLine];

export const alarmsOf = async (monitor) => (await monitor.report()).filter(({ severity }) => severity !== 'info');

/**
 * Plays a scene with and without StrictMode, and expects exactly these errors and warnings. Each is written as
 * "severity rule Component", or as an object that adds `at` (text on the reported line) and `says` (text in the message
 * or the fix). Info findings are compared only for the rules in `hints`. `byGrade` compares only severities and rules.
 * A scene that itself `checksNames` or lines is not respelled.
 */
export function scene(
  name,
  expected,
  play,
  { when = true, strict = [false, true], hints = [], libraryHints, byGrade } = {},
) {
  if (!when) return;
  const wanted = [expected].flat().map((entry) => (typeof entry === 'string' ? { is: entry } : entry));
  for (const mode of [strict].flat()) {
    test(mode ? `${name} (StrictMode)` : name, async ({ task }) => {
      // A rule that fails is silent, and must not pass for a quiet one.
      const warn = vi.spyOn(console, 'warn');
      onTestFinished(() => warn.mockRestore());
      const monitor = watch({ libraryHints });
      try {
        await play(openPage({ strict: mode, monitor }), monitor);
      } catch (error) {
        // Once patched, a scene may wait in vain for its fault.
        task.meta.ids = (await monitor.report()).map(({ id }) => id);
        throw error;
      }
      const findings = (await monitor.report()).filter(
        ({ severity, rule }) => severity !== 'info' || hints.includes(rule),
      );
      task.meta.patches = findings.flatMap(({ id, patch }) => (patch ? { id, patch } : []));
      task.meta.ids = findings.map(({ id }) => id);
      expect(warn.mock.calls.filter((args) => String(args[1]).includes('[react-effect-monitor]'))).toEqual([]);
      const label = ({ severity, rule, component }) => `${severity} ${rule} ${component}`;
      const told = findings.map((finding) => `${finding.message} ${finding.fix} @ ${lineOf(finding)}`).join('\n');
      const compared = (labels) => labels.map((text) => text.split(' ', byGrade ? 2 : undefined).join(' ')).sort();
      expect(compared(findings.map(label)), told).toEqual(compared(wanted.map(({ is }) => is)));
      for (const { is, at = '', says = [] } of byGrade ? [] : wanted) {
        const finding = findings.find((one) => label(one) === is && lineOf(one)?.includes(at));
        expect(finding, `${is} at "${at}" among:\n${told}`).toBeDefined();
        for (const text of [says].flat()) expect(`${finding.message} ${finding.fix}`).toContain(text);
      }
    });
  }
}

export const quiet = (name, play, options) => scene(`quiet: ${name}`, [], play, options);
