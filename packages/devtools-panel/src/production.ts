import type { Monitor } from '@react-effect-monitor/core';
import type { ReactNode } from 'react';

// What a production build gets in place of the monitor.

export const EffectMonitor = ({ children = null }: { children?: ReactNode }): ReactNode => children;

export const startMonitor = (): Monitor => ({
  findings: () => [],
  report: async () => [],
  resources: () => [],
  subscribe: () => () => {},
  clear() {},
  stop() {},
});

export const unowned = <T>(work: () => T): T => work();
