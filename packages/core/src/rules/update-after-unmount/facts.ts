import { nodeAt, onlyLoadsCode } from '../../code';
import type { Owner } from '../../ownership/model';
import { ignoreFlagRepair } from '../../patches';
import { hookOf, writtenState } from '../shared/places';
import { tag } from '../shared/words';
import { guardOf, lineToGuard, placeOfWrite } from '../shared/writes';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

export interface Facts extends Located {
  owner: Owner;
  request: string | undefined;
  state: string | undefined;
  /** The major version of React. */
  major: number;
  onlyLoadedCode: boolean;
}

export const readFacts: ReadFacts<Seen, Facts, never> = async (
  { owner, request, state, stack: written },
  instance,
  { frames },
) => {
  const stack = await placeOfWrite(written, { state, turn: owner, owner }, frames);
  const hook = await hookOf(owner, frames);
  const at = await lineToGuard(written, stack, owner, hook, frames);
  const write = at?.library || at?.isUnmapped || owner.request ? undefined : await nodeAt(at);
  const repair = await ignoreFlagRepair(at, hook);
  return {
    place: { at, stack, library: at?.library, hook, repair, group: guardOf({ owner, turn: owner }, hook) },
    component: tag(instance),
    owner,
    request,
    state: (await writtenState(state, frames)).value?.name,
    major: instance.major,
    onlyLoadedCode: !!write && onlyLoadsCode(write),
  };
};
