import type { Owner } from '../../ownership/model';
import { now } from '../../platform';

// A mount, StrictMode's replay and two changes show no pace yet.
const FEW_RUNS = 4;

/** Whether an effect keeps running again sooner than its work takes. With a cleanup, that work would never end. */
export const isRestless = ({ effect, instance }: Owner, workTakes: number): boolean =>
  !!effect &&
  effect.runs > FEW_RUNS &&
  ((instance.unmountedAt || now()) - instance.mountedAt) / effect.runs < workTakes;
