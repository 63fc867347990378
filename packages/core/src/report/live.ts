import type { Resource, Instance } from '../ownership/model';
import type { Stack } from '../stack';
import type { Location, Resource as ListedResource } from '../types';
import { mask } from './mask';

export interface LiveInstance {
  id: number;
  component: string;
  mounted: boolean;
  /** One for each effect, then one for each other kind of owner that holds something. */
  owners: LiveOwner[];
}

export interface LiveOwner {
  /** "useEffect", "useLayoutEffect", "handler", "ref callback"… */
  label: string;
  /** For effects only. */
  runs?: number;
  location?: Location;
  resources: (ListedResource & { id: number; leaked: boolean })[];
}

export type LocationOf = (stack: Stack) => Location | undefined;

export function resourceOf(
  { kind, detail, owner, startedAt, stack }: Resource,
  locationOf: LocationOf,
): ListedResource {
  const location = locationOf(stack);
  return {
    kind,
    detail: mask(detail),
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
  for (const resource of instance.resources ?? []) {
    const key = owners.has(resource.owner.effect) ? resource.owner.effect : resource.owner.kind;
    const owner = owners.get(key) ?? { label: resource.owner.kind, resources: [] };
    owners.set(key, owner);
    const leaked = resource.leaked || resource.chain?.leaked === true;
    owner.resources.push({ ...resourceOf(resource, locationOf), id: resource.id, leaked });
  }
  const mounted = instance.status === 'mounted';
  const shown = [...owners.values()].filter(({ resources }) => mounted || resources.length > 0);
  return { id: instance.id, component: instance.path.name, mounted, owners: shown };
}
