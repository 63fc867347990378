export { startMonitor, unowned } from '../../core/src/monitor';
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
} from '../../core/src/types';
export { EffectMonitor, type EffectMonitorProps } from './effect-monitor';
export type { OverlayOptions } from './overlay/options';
