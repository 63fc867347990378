import type { Effect, Link } from '../../ownership/model';
import { sameContent } from '../../values/compare';
import type { Watch } from '../rule';

export interface Seen {
  links: Link[];
  last: Effect;
}

const CHAIN_LINKS = 2;

/** Three or more effects set each other off through state. */
export const watchEffectChain: Watch<Seen> = ({ raise, isFirst, originsFor }) => ({
  wasSetOff({ effect: last, trigger, replay, deps, instance }, previous) {
    // One whose dependencies are new on every render would have run whatever was set.
    const runsAnyway = (): boolean => !deps || sameContent(previous?.deps, deps, originsFor(instance));
    // A child that a state change mounts has not been triggered by it.
    if (!last || !previous || replay || !trigger || trigger.depth < CHAIN_LINKS) return;
    const links = trigger.links.slice(trigger.links.findLastIndex((link) => link.through) + 1);
    if ([last, ...links.map(({ effect }) => effect)].some(({ site }) => site.writer !== 'app')) return;
    const [first] = links;
    const sites = new Set([...links.map(({ effect }) => effect.site), last.site]);
    if (!first || links.length < CHAIN_LINKS || sites.size <= links.length || runsAnyway()) return;
    if (!isFirst(first.effect.site, `effect-chain ${links.length}`)) return;
    raise(first.effect.instance, { links, last });
  },
});
