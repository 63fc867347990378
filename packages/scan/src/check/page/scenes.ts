// The two things that are done to an effect. The monitor watches both as it would an app, and makes the findings.

import type { Finding } from '@react-effect-monitor/core';
import { beginProvocation, type RunningEngine } from '@react-effect-monitor/core/outside';
import { clearTimers, fireTimers, hasTimers, nextTask, withoutWaiting } from './clock';
import type { Host } from './host';
import { answerRequests, sent } from './requests';
import { stage } from './stage';
import { callSubscribers } from './subscriptions';

// Enough for a few requests that follow each other, and for a chain of timers to show that it does not end.
const ROUNDS = 6;
const ROUNDS_AFTER_UNMOUNT = 12;

function announce(did: string): void {
  const forced = stage.guards.map(({ key, result }) => `\`${key}\` as ${result}`);
  const taken =
    forced.length > 0 ? ` It took ${forced.slice(0, 3).join(', ')}${forced.length > 3 ? ' and so on' : ''}.` : '';
  beginProvocation({ how: `The check ran the effect alone, with made-up values, and ${did}.${taken}` });
}

/** Lets time pass and responses come, until nothing is left or the rounds are used up. */
async function settle(rounds = ROUNDS): Promise<void> {
  for (let left = rounds; left > 0; left--) {
    stage.step = 'later';
    while ((await answerRequests()) && left > 1) left -= 0.25;
    if (!hasTimers()) return;
    await fireTimers();
  }
}

async function answerAll(round: number): Promise<void> {
  for (let left = ROUNDS * 2; left > 0 && (await answerRequests(round)); left--) await nextTask();
}

function change(host: Host): Promise<void> {
  stage.changes++;
  stage.round++;
  return host.render();
}

async function findingsOf(engine: RunningEngine): Promise<Finding[]> {
  if (stage.runs <= 0 && stage.plan?.kind !== 'class') stage.errors.push(new Error('its component did not come to it'));
  stage.step = 'analysis';
  const findings = stage.errors.length > 0 ? [] : await withoutWaiting(engine.report());
  clearTimers();
  return findings;
}

/** Gives the findings, and what the first run did before anything disturbed it. */
export async function leave(host: Host, engine: RunningEngine): Promise<{ findings: Finding[]; trace: string }> {
  announce('changed its dependencies');
  await host.render();
  await settle();
  const trace = stage.trace.join('\n');
  await change(host);
  await settle();
  announce('unmounted it');
  await host.unmount();
  await settle(ROUNDS_AFTER_UNMOUNT);

  announce('unmounted it before any response had come');
  stage.round++;
  await host.render();
  await host.unmount();
  await settle(ROUNDS_AFTER_UNMOUNT);
  // The monitor excuses a call that comes right after the cleanup.
  await fireTimers();
  await callSubscribers();
  return { findings: await findingsOf(engine), trace };
}

/** `isArgument`: the two requests differ in more than the object that sent them. */
export async function race(host: Host, engine: RunningEngine): Promise<{ findings: Finding[]; isArgument: boolean }> {
  announce(`changed \`${stage.changing?.name}\` while a request was out, then answered the newer request first`);
  async function send(): Promise<number> {
    // A request may wait for a timer, as after a debounce.
    for (let left = 2; left > 0 && !sent.has(stage.round) && hasTimers(); left--) await fireTimers();
    return stage.round;
  }
  await host.render();
  if (stage.isWarm) await settle();
  // An effect may skip its first run.
  if (stage.isWarm || !sent.has(await send())) await change(host);
  const older = await send();
  await change(host);
  const newer = await send();
  await answerAll(newer);
  await answerAll(older);

  const argumentsIn = (round: number): string[] =>
    (sent.get(round) ?? []).map((key) => key.replace(/^(response )?([^(#]*)#\d+#/, '$2'));
  const hasOwnRequest = (one: number, other: number): boolean =>
    argumentsIn(one).some((key) => !argumentsIn(other).includes(key));
  const findings = await findingsOf(engine);
  await host.unmount();
  return { findings, isArgument: hasOwnRequest(older, newer) && hasOwnRequest(newer, older) };
}
