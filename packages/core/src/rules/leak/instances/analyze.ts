import type { Owner, Resource } from '../../../ownership/model';
import type { Frame, Frames } from '../../../source/frames';
import { type Call, destroyMethodOn, frameOfCall, nameOfCreation, nameOfInstance, undestroyedOn } from '../../../code';
import { callOf, type LibraryLeftovers } from './watch';

/** An object that the app had a library make, and that nothing destroys. */
export interface LibraryInstance {
  call: Call;
  at: Frame;
  library: string;
  /** The call that would end it, in the app's names. */
  method: string;
  release: string;
  /** After an `await`, so the cleanup may run first. */
  isMadeLate: boolean;
}

export interface Instances {
  /** For a resource of the kind `instance`, or one that the instance has started. */
  behind(resource: Resource): Promise<LibraryInstance | undefined>;
  analyze(facts: LibraryLeftovers): Promise<void>;
}

export function createInstances(frames: Frames): Instances {
  const byOwner = new WeakMap<Owner, LibraryInstance[]>();
  const held = new WeakMap<Resource, LibraryInstance>();

  async function find(resource: Resource): Promise<LibraryInstance | undefined> {
    const stack = callOf(resource) ?? resource.stack;
    const all = (await frames.of(stack)) ?? [];
    const index = all.findIndex(({ library }) => !library);
    const library = all[index - 1]?.library;
    const made = library && (await undestroyedOn(all.slice(index).filter((frame) => !frame.library)));
    const method = made && (await destroyMethodOn(all.slice(0, index), made.isFactory));
    if (!made || !method) return undefined;
    const { call, frame } = made;
    return {
      call,
      library,
      method,
      isMadeLate: stack === resource.stack && resource.work.awaited,
      at: frameOfCall(call, frame),
      release: `${nameOfInstance(call) ?? 'instance'}.${method}()`,
    };
  }

  return {
    async behind(resource) {
      const known = byOwner.get(resource.owner);
      if (!known || held.has(resource)) return held.get(resource);
      const libraries = ((await frames.of(resource.stack)) ?? []).map(({ library }) => library);
      return libraries[0] ? known.find(({ library }) => libraries.includes(library)) : undefined;
    },
    async analyze({ resources, hold }) {
      for (const resource of resources) {
        const known = byOwner.get(resource.owner) ?? [];
        const found = resource.isDismissed ? undefined : await find(resource);
        // A map's markers go with the map, so only the first of a library is told.
        if (!found || known.some(({ library }) => library === found.library)) continue;
        byOwner.set(resource.owner, [...known, found]);
        const detail = nameOfCreation(found.call);
        held.set(hold(resource, { api: detail, detail, release: found.release }), found);
      }
    },
  };
}
