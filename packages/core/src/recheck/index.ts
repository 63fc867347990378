// Tells whether a finding of earlier code is fixed. Silence is no proof: its place has to pass the same test.

import type { Bus, Events } from '../ownership/events';
import type { Instance, Work } from '../ownership/model';
import { isForgotten } from '../ownership/owners';
import { idsAt, idsOf } from '../report/ids';
import { ruleOf } from '../rules';
import { hashOf } from '../rules/finding';
import { inputsOfState } from '../rules/shared/inputs';
import type { SourceFile } from '../source/files';
import type { Frame, Frames } from '../source/frames';
import { placeOfEffect } from '../source/places';
import type { Finding, Site } from '../types';
import { hasPlaceOf, type Observation } from '../rules/proofs/observation';

export type Verdict = 'fixed' | 'still-there' | 'not-reached';

export interface Recheck {
  /** False for the rules that only give hints. */
  hasTest: boolean;
  /** Call it once nothing is in doubt. `known`: the ids of the other findings of that earlier code. */
  verdict(current: Finding[], known: string[]): Promise<Verdict>;
  /** Whether one of its files now has another text. */
  isEdited(): Promise<boolean>;
  /** Once it is fixed: those of its files that had another text in the code that passed, with that text's hash. */
  passedIn(): Site['sources'];
  stop(): void;
}

export interface RecheckHost {
  frames: Frames;
  listen: Bus['listen'];
  mounted(): Instance[];
  runningWork(): Work | undefined;
}

export interface RecheckOptions {
  /** `edit`: an edit may have affected it. `replay`: its steps are taken again. `nothing`: it was found in an earlier document. */
  after: 'edit' | 'replay' | 'nothing';
  /** Something was seen that may prove the fix. */
  onProgress?(): void;
}

const MAX_OBSERVATIONS = 40;

/** A timer or a handler that is still there, behind a guard that keeps it from acting. */
function isGuarded({ severity, resource, evidence }: Finding): boolean {
  const { didHarm, reachesComponent, isForced } = Object(evidence.facts);
  return severity === 'info' && resource?.kind !== 'request' && reachesComponent === false && !didHarm && !isForced;
}

/** A report that was made with no access to the disk names a file as the bundler does. */
const pathsOf = ({ path, bundlerPath = path }: SourceFile): string[] => [path, bundlerPath];

/** An edit may have given the same fault another id. */
const isLike = (one: Finding, other: Finding): boolean =>
  one.severity !== 'info' &&
  one.rule === other.rule &&
  one.component === other.component &&
  one.location?.file === other.location?.file &&
  one.resource?.kind === other.resource?.kind;

export async function startRecheck(finding: Finding, host: RecheckHost, options: RecheckOptions): Promise<Recheck> {
  const { component, location, evidence } = finding;
  const { site } = evidence;
  const { frames } = host;
  const proof = await ruleOf(finding)?.proofFor(finding);
  const observations: Observation[] = [];
  let edited: Frame[] = [];
  const isOwner = ({ path }: Instance): boolean => [path.name, path.nameInReact].includes(site?.owner ?? component);

  function observe(observation: Observation): void {
    if (!isOwner(observation.owner.instance)) return;
    if (observations.push(observation) > MAX_OBSERVATIONS) observations.shift();
    options.onProgress?.();
  }

  const events: Partial<Events> = proof?.(finding, observe, host.runningWork) ?? {};
  // They may have run while this code was loading.
  for (const { effects } of host.mounted().filter(isOwner))
    for (const effect of effects) if (effect?.latest) events.ran?.(effect.latest, undefined);
  const stop = host.listen(events);

  const hasOtherText = ({ source }: Pick<Frame, 'source'>): boolean =>
    !!site?.sources.some(
      ({ file, hash }) => pathsOf(source).includes(file) && source.text !== undefined && hash !== hashOf(source),
    );

  /** The frames of the observation, if it was made at the finding's place. */
  async function framesOf({ owner, stacks, isInAnyEffect }: Observation): Promise<Frame[] | undefined> {
    const { effect, request } = owner;
    const hook = effect ? await frames.ofHook(effect.site.built ?? effect.site.stack) : [];
    const calls = (await Promise.all((stacks ?? (request ? [request.stack] : [])).map(frames.of))).flatMap(
      (all) => all ?? [],
    );
    const at = hook.find(({ library }) => !library) ?? hook[0];
    const isAtPlace = stacks
      ? await hasPlaceOf(finding, calls)
      : site?.effect && at && !effect?.site.built && !isInAnyEffect
        ? pathsOf(at.source).some((path) => placeOfEffect(at, path) === site.effect)
        : [...hook, ...calls].some(({ source }) => pathsOf(source).includes(location?.file ?? ''));
    return isAtPlace ? [...hook, ...calls] : undefined;
  }

  async function hasSameChange({ changed }: Observation): Promise<boolean> {
    if (!changed) return true;
    const names = await Promise.all(changed.map((one) => (typeof one === 'string' ? one : inputsOfState(one, frames))));
    // A finding of an earlier release does not say which input it was.
    return names.flat().some((name) => !site?.inputs?.length || site.inputs.includes(name));
  }

  async function proves(observation: Observation): Promise<boolean> {
    const holds = !isForgotten(observation.owner) && ((await observation.holds?.(frames)) ?? true);
    const found = holds && (await hasSameChange(observation)) && (await framesOf(observation));
    if (!found) return false;
    const needsNoEdit = options.after === 'edit' || (options.after === 'replay' && observation.isDirect);
    edited = found.filter(hasOtherText);
    return needsNoEdit || !!site?.isFromParent || edited.length > 0;
  }

  return {
    stop,
    passedIn: () =>
      (site?.sources ?? []).flatMap((known) => {
        const frame = edited.find(({ source }) => pathsOf(source).includes(known.file));
        return frame ? { ...known, hash: hashOf(frame.source), url: frame.source.url } : [];
      }),
    hasTest: proof !== undefined,
    async verdict(current, known) {
      const same = current.find((one) =>
        idsOf(one).some((id) => idsAt(one.evidence.site?.place, finding).includes(id)),
      );
      const isMoved = current.some((one) => isLike(one, finding) && !idsOf(one).some((id) => known.includes(id)));
      if (isMoved) return 'still-there';
      if (same) return isGuarded(same) && finding.severity !== 'info' ? 'fixed' : 'still-there';
      for (const observation of observations.toReversed()) if (await proves(observation)) return 'fixed';
      return 'not-reached';
    },
    async isEdited() {
      const files = await Promise.all(
        (site?.sources ?? []).map(({ url }) => (url && frames.appFilesIn?.(url, /^/)) || []),
      );
      return files.flat().some((source) => hasOtherText({ source }));
    },
  };
}
