import type { LiveInstance, LiveOwner } from '../engine-types';
import type { Held, Instance } from '../ownership/model';
import type { Stack } from '../stack';
import type { Location, Resource } from '../types';
import { maskCredentials } from './mask';

export type LocationOf = (stack: Stack) => Location | undefined;

export function resourceOf({ kind, detail, owner, startedAt, stack }: Held, locationOf: LocationOf): Resource {
  const location = locationOf(stack);
  return {
    kind,
    detail: maskCredentials(detail),
    component: owner.instance.path.name,
    startedAt,
    ...(location && { location }),
  };
}

export function liveInstanceOf(instance: Instance, locationOf: LocationOf): LiveInstance {
  const owners = new Map<unknown, LiveOwner>();
  for (const effect of instance.effects) {
    if (!effect?.runs) continue;
    const { hook, stack } = effect.site;
    owners.set(effect, { label: hook, runs: effect.runs, location: locationOf(stack), resources: [] });
  }
  for (const held of instance.held ?? []) {
    const key = owners.has(held.owner.effect) ? held.owner.effect : held.owner.kind;
    const owner = owners.get(key) ?? { label: held.owner.kind, resources: [] };
    owners.set(key, owner);
    owner.resources.push({ ...resourceOf(held, locationOf), id: held.id, leaked: held.leaked });
  }
  const mounted = instance.status === 'mounted';
  const shown = [...owners.values()].filter(({ resources }) => mounted || resources.length > 0);
  return { id: instance.id, component: instance.path.name, mounted, owners: shown };
}
