import type { Driver, Watched } from '../runtime/engine-types';
import type { Finding } from '../types';

/** What the monitor of one document has found so far. */
export interface Snapshot {
  /** Tells the monitors of a test's documents apart. */
  id: string;
  findings: Finding[];
  inertBecause: string | undefined;
  /** Why errors or warnings may be missing. */
  unchecked: string[];
  watched: Watched;
  /** It does not yet have all the code that an analysis may need. */
  isLoading: boolean;
}

export interface Download {
  status: number;
  headers: Record<string, string>;
  text: string;
}

/** Runs in each document before its own scripts, so it can use nothing from this module. */
export function driveDocument({ binding, wantsFormerIds }: { binding: string; wantsFormerIds: boolean }): void {
  let sendNews: (() => void) | undefined;
  // Subscribers hear in batches, and a page that is leaving will not see the next one.
  addEventListener('beforeunload', () => sendNews?.());
  const offer = (name: string, value: () => Promise<void>): boolean =>
    Reflect.defineProperty(globalThis, binding + name, { value, configurable: true });

  const fromPage = fetch.bind(globalThis);
  async function download(url: RequestInfo | URL, options?: RequestInit): Promise<Response> {
    const fromRunner = Reflect.get(globalThis, `${binding}Download`);
    try {
      if (navigator.onLine || !fromRunner) return await fromPage(url, options);
    } catch (error) {
      if (!fromRunner) throw error;
    }
    const { text, ...init }: Download = await fromRunner(url);
    return new Response(text, init);
  }

  const driver: Driver = {
    setTimeout,
    performance,
    fetch: download,
    // The binding rejects once the test is over.
    findFile: async (path, text) => Reflect.get(globalThis, `${binding}File`)?.(path, text).catch(() => {}),
    onStart(engine) {
      const id = crypto.getRandomValues(new Uint32Array(2)).join();
      let isLoading = true;
      let last: string | undefined;
      async function send(isAsked = false): Promise<void> {
        const news: Omit<Snapshot, 'watched'> = {
          id,
          findings: engine.findings(),
          inertBecause: engine.inertBecause(),
          unchecked: engine.unchecked(),
          isLoading,
        };
        // The counts change all the time, and are no news by themselves.
        const text = JSON.stringify(news);
        if (text === last && !isAsked) return;
        last = text;
        await Reflect.get(globalThis, binding)(JSON.stringify({ ...news, watched: engine.watched() }));
      }
      // The binding rejects once the test is over.
      sendNews = () => void send().catch(() => {});
      // The test's attachment holds the hints too.
      engine.judgeOnlyWhenAsked(false);
      if (wantsFormerIds) engine.wantFormerIds();
      engine.subscribe(sendNews);
      sendNews();
      // If this fails, so does the first analysis, which says so.
      const preloaded = Promise.allSettled([engine.preload()]).then(() => {
        isLoading = false;
        sendNews?.();
      });
      offer('Preload', () => preloaded);
      offer('Flush', () => engine.report().then(() => send(true)));
      offer('FlushLive', () => engine.reportLive('leave').then(() => send()));
      offer('Finish', () => engine.reportLive('wait').then(() => send()));
    },
  };
  Reflect.defineProperty(globalThis, Symbol.for('react-effect-monitor/driver'), { value: driver });
}
