import type { CDPSession } from 'playwright-core';
import { unlessGone } from '../errors';

// Playwright reaches neither shared workers nor any worker before it runs, so this speaks to them itself.

export interface Workers {
  /** Also takes the workers of this page, before their first line runs. */
  follow(page: CDPSession): Promise<void>;
  /** Runs a script in each worker that is alive. */
  run(script: string): Promise<unknown>;
}

export interface WorkersHost {
  /** The script for a worker that has just started. */
  firstScript(): string;
  /** The name of a function that each worker gets, and what a call to it does. */
  binding: string;
  onCall(argument: string): void;
}

type Send = (method: string, params?: object) => Promise<void>;

const isWorker = (type: string): boolean => type.endsWith('worker');

export async function watchWorkers(browser: CDPSession, host: WorkersHost): Promise<Workers> {
  const alive = new Map<string, Send>();
  const awaited = new Map<number, { sessionId: string; resolve(): void }>();
  let lastId = 0;

  function listenTo(parent: CDPSession): void {
    parent.on('Target.attachedToTarget', ({ sessionId, targetInfo, waitingForDebugger }) => {
      const send: Send = (method, params) =>
        new Promise((resolve, reject) => {
          const id = ++lastId;
          awaited.set(id, { sessionId, resolve });
          const message = JSON.stringify({ id, method, params });
          parent
            .send('Target.sendMessageToTarget', { sessionId, message })
            .catch((error) => resolve(unlessGone(error)))
            .catch(reject);
        });
      if (isWorker(targetInfo.type)) {
        alive.set(sessionId, send);
        void send('Runtime.enable');
        void send('Runtime.addBinding', { name: host.binding });
        void send('Runtime.evaluate', { expression: host.firstScript() });
      }
      if (waitingForDebugger) void send('Runtime.runIfWaitingForDebugger');
    });
    parent.on('Target.receivedMessageFromTarget', ({ message }) => {
      const { id, method, params } = JSON.parse(message);
      if (method === 'Runtime.bindingCalled' && params.name === host.binding) host.onCall(params.payload);
      awaited.get(id)?.resolve();
      awaited.delete(id);
    });
    parent.on('Target.detachedFromTarget', ({ sessionId }) => {
      alive.delete(sessionId);
      for (const [id, call] of awaited) if (call.sessionId === sessionId && awaited.delete(id)) call.resolve();
    });
  }

  listenTo(browser);
  browser.on('Target.targetCreated', ({ targetInfo: { targetId, type } }) => {
    if (isWorker(type)) browser.send('Target.attachToTarget', { targetId, flatten: false }).catch(unlessGone);
  });
  await browser.send('Target.setDiscoverTargets', { discover: true });

  return {
    async follow(page) {
      listenTo(page);
      const filter = [{ type: 'worker' }];
      await page.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: true, filter });
    },
    run: (expression) => Promise.all([...alive.values()].map((send) => send('Runtime.evaluate', { expression }))),
  };
}
