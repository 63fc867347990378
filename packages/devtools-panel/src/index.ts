export { startMonitor, unowned } from '@react-effect-monitor/core';
export type {
  Evidence,
  Filter,
  Finding,
  Monitor,
  Options,
  Resource,
  ResourceKind,
  RuleName,
  Severity,
} from '@react-effect-monitor/core';
export { EffectMonitor, type EffectMonitorProps } from './effect-monitor';
export type { OverlayOptions } from './overlay/options';
