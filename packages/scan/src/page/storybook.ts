import { driver } from '@react-effect-monitor/core/outside';
import type { Showing, Story } from '../protocol';

interface Entry {
  id: string;
  title: string;
  name: string;
  type?: string;
}

interface Channel {
  on(event: string, listener: (detail?: unknown) => void): void;
  off(event: string, listener: (detail?: unknown) => void): void;
  emit(event: string, detail: object): void;
}

const FAILURES = ['storyErrored', 'storyThrewException', 'storyMissing', 'configError'];

export const isStorybook = (): boolean => document.querySelector('iframe#storybook-preview-iframe') !== null;

/** Or why there are none. */
export async function stories(): Promise<Story[] | string> {
  const response = await (driver?.fetch ?? fetch)(new URL('index.json', location.href));
  const isIndex = response.ok && response.headers.get('content-type')?.includes('json');
  if (!isIndex)
    return `Its index.json answered ${response.status}. It needs Storybook 7 or later, with no build error.`;
  const { entries = {} }: { entries?: Record<string, Entry> } = await response.json();
  return Object.values(entries).flatMap(({ id, title, name, type }) =>
    type === 'docs' ? [] : { id, name: `${title}/${name}` },
  );
}

let shown = new URLSearchParams(location.search).get('id');

/** For the preview's document. */
export function showStory(storyId: string): Promise<Showing> {
  const channel: Channel | undefined = Reflect.get(globalThis, '__STORYBOOK_ADDONS_CHANNEL__');
  if (!channel) return Promise.resolve({ failure: "Storybook's preview did not start." });
  return new Promise((resolve) => {
    const onFailed = (detail: unknown): void =>
      end({ failure: `It threw (${Object(detail).message ?? Object(detail).title ?? 'Storybook cannot find it'}).` });
    const listeners = Object.entries({
      storyRendered: () => end({}),
      playFunctionThrewException: (detail: unknown) => end({ playError: String(Object(detail).message ?? detail) }),
      ...Object.fromEntries(FAILURES.map((event) => [event, onFailed])),
    });
    function end(showing: Showing): void {
      for (const [event, listener] of listeners) channel?.off(event, listener);
      resolve(showing);
    }
    for (const [event, listener] of listeners) channel.on(event, listener);
    channel.emit(shown === storyId ? 'forceRemount' : 'setCurrentStory', { storyId, viewMode: 'story' });
    shown = storyId;
  });
}
