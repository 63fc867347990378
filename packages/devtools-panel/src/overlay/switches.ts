import type { Options } from '@react-effect-monitor/core';

/** The switches that hold responses back, and what the badge and the panel say while each is on. */
export const SWITCHES = [
  {
    option: 'provokeRaces',
    label: 'Provoke races',
    state: 'Provoking races',
    effect: 'Responses are held back, so that older requests land after newer ones.',
  },
  {
    option: 'slowNetwork',
    label: 'Slow network',
    state: 'Slow network',
    effect: 'Responses take at least 1.5 seconds, so that you can type or leave while a request is out.',
  },
] as const;

export const switchesOn = (options: Options): (typeof SWITCHES)[number][] =>
  SWITCHES.filter(({ option }) => options[option]);
