import type { Instance } from '../ownership/model';
import { packageOf } from '../source/files';
import { parseFrames } from '../source/frames';
import { rawTextOf, type Stack } from '../stack';
import type { Draft } from './draft';

const isInstalled = ({ file }: { file: string }): boolean => Boolean(packageOf(file.replaceAll('\\', '/')));

function outermostHook(stack: Stack, component: string): string | undefined {
  const frames = parseFrames(rawTextOf(stack));
  const host = frames.findIndex((frame) => frame.name === component && isInstalled(frame));
  const ofApp = frames.slice(0, Math.max(host, 0)).filter((frame) => !isInstalled(frame));
  return ofApp.flatMap(({ name = '' }) => /\buse[A-Z]\w*/.exec(name) ?? []).at(-1);
}

/** Where a library's component only hosts the app's hook, as `renderHook` does, the words name the hook instead. */
export function withHookName(draft: Draft, { path, effects, states }: Instance): Draft {
  if (path.isApps) return draft;
  const stack = effects.find(Boolean)?.site.stack ?? states.find((state) => state.stack)?.stack;
  const hook = stack && outermostHook(stack, path.name);
  if (!hook) return draft;
  const reword = (text: string): string => text.replaceAll(`<${path.name}>`, `\`${hook}()\``);
  const { headline, explanation, fix } = draft;
  return { ...draft, headline: reword(headline), explanation: explanation && reword(explanation), fix: reword(fix) };
}
