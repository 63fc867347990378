import { codeOf, describeFunction } from '../../code';
import { kindOf } from '../../ownership/kinds';
import type { Owner, OwnerKind, Path, Resource } from '../../ownership/model';
import { isTimer } from '../../ownership/owners';
import { namedRelease } from '../../patches';
import { libraryFix, nounOf } from '../shared/words';
import { type Advice, adviceOnTiming, STOP_STREAM } from './advice-on-timing';
import type { LeakFacts } from './causes';
import type { LibraryInstance } from './instances/analyze';
import type { Leak } from './investigate';

const STARTED_BY: Record<OwnerKind, string> = {
  effect: 'The effect',
  lifecycle: 'A lifecycle method',
  handler: 'An event handler',
  'ref callback': 'A ref callback',
  initializer: 'An initializer',
  render: 'The render',
};

const cleanupOf = ({ kind }: Owner): string =>
  kind === 'lifecycle'
    ? 'componentWillUnmount'
    : kind === 'effect'
      ? "the effect's cleanup"
      : 'the cleanup of an effect';

/** For a sentence: what a variable has to hold. */
const handleOf = (resource: Resource): string => `the ${nounOf(resource)}${isTimer(resource) ? "'s id" : ''}`;

function releaseOf({ resource, started, remedy }: Leak): string {
  const { kind, api, family, target, release } = resource;
  const named = started && namedRelease(started);
  const known = remedy.release ?? named ?? release;
  if (known) return known;
  if (kind !== 'listener') return kindOf({ kind }).release;
  return api === 'addListener'
    ? 'query.removeListener(handler)'
    : `${target?.code ?? 'target'}.removeEventListener('${family}', handler)`;
}

/** What the release names, and the cleanup has no name for yet. */
function namingOf({ resource, started, remedy }: Leak, release: string): string {
  const { kind } = resource;
  if (/\bhandler\)$/.test(release) && !(started && codeOf(started.node, Infinity).includes(', handler')))
    return 'keep the function in a variable, `handler`, and ';
  if (remedy.hidden) return `declare \`${remedy.hidden}\` at the top of the effect, where a cleanup can see it, and `;
  const [, id, object] = /^\w[\w.]*\((\w+)\)$|^(\w+)\./.exec(release) ?? [];
  const isNamed = !started || namedRelease(started) || kind === 'scroll-lock' || kind === 'subscription';
  const name = isNamed ? undefined : (id ?? object);
  return name ? `keep ${handleOf(resource)} in a variable, \`${name}\`, and ` : '';
}

function adviceOnMiss({ nearMiss, family, target, owner }: Resource, release: string): Advice | undefined {
  if (!nearMiss) return undefined;
  const { how, instead } = nearMiss;
  const missed = (what: string): string => `${what}, so nothing was removed.`;
  if (how === 'function' && owner.kind === 'effect' && !owner.hasCleanup && nearMiss.isOwnEffects)
    return [
      missed('A later run tried to remove the listener, but each run makes a different function'),
      `return a cleanup from the run that adds the listener: \`() => ${release}\`.`,
    ];
  if (how === 'function')
    return [
      missed(`The cleanup passed a different function to ${instead || 'removeEventListener'}`),
      'keep the handler in one variable and pass it to both calls.',
    ];
  if (how === 'event')
    return [missed(`The cleanup used another event name, "${instead}"`), `pass "${family}" to both calls.`];
  if (how === 'target')
    return [
      missed(`The cleanup used another target, ${instead}`),
      `remove the listener from ${target?.name}, where it was added.`,
    ];
  return instead === 'false'
    ? [
        missed('The listener was added with capture, but the cleanup removed it without capture'),
        'pass `{ capture: true }` to removeEventListener too.',
      ]
    : [
        missed('The listener was added without capture, but the cleanup removed it with capture'),
        'pass the same capture option to both calls.',
      ];
}

/** A cleanup may rightly clear a timer that has already fired, so the id counts only where it can be no other's. */
function wasMissedByStaleId({ owner, work }: Resource, component: string): boolean {
  const isOneOfSeveral = work.step === 'set-up' && !work.awaited && owner.started > 1;
  if (owner.clearedStaleId) return !isOneOfSeveral;
  let path: Path | undefined = owner.instance.path;
  while (path && path.name !== component) path = path.parent;
  return !!path?.clearedStaleId && (owner.kind !== 'effect' || path !== owner.instance.path);
}

function adviceOnLibrary(leak: Leak, { pilesUp, didHarm }: LeakFacts, library: string): Advice {
  const { resource, code, ending } = leak;
  const noun = nounOf(resource);
  if (code === 'library') {
    const why = pilesUp
      ? `Each component leaves another ${noun} behind.`
      : didHarm
        ? `Nothing stops the ${noun}.`
        : 'Libraries keep some things alive on purpose.';
    // The cleanup may be missing in the package that wraps it for React.
    const caller = leak.stack.find((frame) => frame.library && frame.library !== library)?.library;
    return [adviceOnMiss(resource, '')?.[0] ?? why, libraryFix(caller ? `${caller}, which calls ${library}` : library)];
  }
  const started = `This call into ${library} started the ${noun}`;
  if (ending)
    return [
      `${started}. The cleanup calls \`${ending}\`, but that does not release the ${noun}.`,
      `if the library has a method that ends more, such as \`destroy()\`, call that. Otherwise, ${libraryFix(library)}`,
    ];
  const fix = `in a cleanup, call the method of ${library} that unsubscribes, cancels, closes or stops this`;
  if (kindOf(resource).isNoticed)
    return [`${started}, and nothing stops it.`, `${fix}. That method must lead to \`${releaseOf(leak)}\`.`];
  if (pilesUp || didHarm)
    return [`${started}, and ${pilesUp ? 'each call leaves another one' : 'nothing stops it'}.`, `${fix}.`];
  return [
    `${started}. The library may keep one for the whole app on purpose.`,
    `${fix}. If the ${noun} should stay, wrap the call in \`unowned()\`.`,
  ];
}

function adviceOnInstance({ resource }: Leak, { library, release, isMadeLate }: LibraryInstance): Advice {
  const what = resource.kind === 'instance' ? 'This call created' : `The ${nounOf(resource)} belongs to`;
  const keep = release.startsWith('instance.') ? 'keep what the call returns in a variable, `instance`, and ' : '';
  const late = isMadeLate
    ? ' The cleanup can run before the instance exists, so also set a flag there, and create the instance only if the flag is not set.'
    : '';
  return [
    `${what} an instance of ${library}, and nothing destroys the instance.`,
    `${keep}call \`${release}\` in ${cleanupOf(resource.owner)}.${late}`,
  ];
}

/** A cleanup already has the right call, so the advice says why that call missed. */
function adviceOnWritten({ resource, remedy: { written } }: Leak): Advice | undefined {
  if (!written) return undefined;
  const [call, keeper, noun] = [`\`${codeOf(written.call)}\``, `\`${codeOf(written.keeper)}\``, nounOf(resource)];
  if (written.isInSameEffect && !resource.owner.hasCleanup)
    return [
      `This run of the effect returned before it reached the cleanup with ${call}.`,
      `return that cleanup on every path that starts the ${noun}.`,
    ];
  if (written.isPerRender)
    return [
      `The cleanup calls ${call}, but each render has its own ${keeper}, and the cleanup saw another one.`,
      `keep ${handleOf(resource)} in a ref instead of ${keeper}.`,
    ];
  if (written.condition)
    return [
      `The cleanup has ${call}, but that call depends on \`${codeOf(written.condition)}\`.`,
      'remove that condition, so that the cleanup always makes the call.',
    ];
  return [
    `The cleanup calls ${call}, but ${keeper} no longer held this ${noun}: other code had overwritten it.`,
    `release the old ${noun} before each assignment to ${keeper}, and do not let a callback of an old ${noun} change ${keeper}.`,
  ];
}

/** The line to change is the component's call of the helper, if the helper offers a way to stop. */
function adviceOnHelper(
  { resource, remedy: { helper, releaseBy, shared } }: Leak,
  release: string,
): Advice | undefined {
  if (!helper) return undefined;
  const [name, noun, cleanup] = [`\`${codeOf(helper.call.callee)}\``, nounOf(resource), cleanupOf(resource.owner)];
  const started = `${name} started the ${noun}`;
  if (helper.returns === 'function' && helper.isResultDropped)
    return [
      `${started} and returned a function to undo that, but the caller drops the function.`,
      resource.owner.kind === 'effect' && !resource.owner.hasCleanup
        ? `return the result of ${name} from the effect, on line ${helper.at.line}.`
        : `keep the function that ${name} returns on line ${helper.at.line}, and call it in ${cleanup}.`,
    ];
  if (helper.stop)
    return [`${started}, and nothing stopped it.`, `make sure that ${cleanup} calls ${describeFunction(helper.stop)}.`];
  if (shared || !releaseBy) return undefined;
  if (helper.returns === 'handle')
    return [
      `${started} and returned ${handleOf(resource)}, but nothing releases it.`,
      `keep the result of ${name} on line ${helper.at.line} in a variable, \`handle\`, and call \`${releaseBy('handle')}\` in ${cleanup}.`,
    ];
  return helper.returns
    ? [`${started}, and the function that it returns did not release it.`, `call \`${release}\` in that function.`]
    : [
        `${started}, and gives its caller no way to stop it.`,
        `make ${name} return \`() => ${release}\`, and call that function in ${cleanup}.`,
      ];
}

/** A cleanup must not end what other components may be using. */
function adviceOnShared({ resource, remedy: { shared, helper, releaseBy } }: Leak): Advice | undefined {
  if (!shared || !releaseBy || resource.kind === 'sound' || resource.kind === 'node') return undefined;
  const [noun, cleanup] = [nounOf(resource), cleanupOf(resource.owner)];
  const where = helper ? `a function that \`${codeOf(helper.call.callee)}\` returns for ${cleanup}` : cleanup;
  const canUnobserve = /^(Resize|Intersection)Observer/.test(resource.detail);
  return [
    `\`${shared}\` is outside the component, so other components may share it. Nothing releases the ${noun}.`,
    canUnobserve
      ? `call \`${shared}.unobserve(element)\` for this component's element in ${where}.`
      : `give each component its own ${noun} in a local variable, \`own\`, and call \`${releaseBy('own')}\` in ${where}.`,
  ];
}

function adviceOnCleanup(leak: Leak, release: string, isGivers: boolean): Advice {
  const { resource, standing, remedy } = leak;
  const { owner, kind, api } = resource;
  const [who, noun] = [isGivers ? `<${owner.instance.path.name}>` : STARTED_BY[owner.kind], nounOf(resource)];
  if (kind === 'subscription' && !resource.release)
    return [
      `${who} passes a function to \`${api}\`, and nothing unsubscribes that function.`,
      `${owner.effect ? '' : 'subscribe in an effect. Then '}keep what \`${api}\` returns. In ${cleanupOf(owner)}, call that result, or its \`unsubscribe()\`.`,
    ];
  const note = {
    detached: ' The nodes that it observes have left the page.',
    object: ' The object that it is on is still in use.',
    stays: '',
  }[standing];
  const explanation = `${who} started the ${noun}, and nothing releases it on unmount.${note}`;
  const keepIn = (place: string, name: string): string =>
    remedy.release
      ? `call \`${remedy.release}\``
      : `keep ${kind === 'listener' ? 'the handler' : handleOf(resource)} in ${place}, and call \`${remedy.releaseBy?.(name) ?? release}\``;
  if (owner.kind === 'handler' || isGivers)
    return [
      explanation,
      `${keepIn('a ref', 'ref.current')} in the cleanup of an effect. Also release the old ${noun} before you start a new one.`,
    ];
  if (owner.kind === 'lifecycle') return [explanation, `${keepIn('a field', 'this.handle')} in componentWillUnmount.`];
  if (owner.kind !== 'effect')
    return [explanation, `start the ${noun} in an effect instead, and call \`${release}\` in its cleanup.`];
  const cause = owner.hasCleanup
    ? `The effect's cleanup does not release the ${noun}.`
    : 'The effect returns no cleanup.';
  if (kind === 'media-stream') return [cause, STOP_STREAM];
  const fix = owner.hasCleanup
    ? `${release.includes(' = ') ? 'set' : 'call'} \`${release}\` in the cleanup.`
    : `return a cleanup from the effect: \`() => ${release}\`.`;
  return [cause + note, namingOf(leak, release) + fix];
}

/** Why the resource was left, and what to change. */
export function adviceFor(leak: Leak, facts: LeakFacts, component: string): Advice {
  const { resource, library, remedy, caller = remedy.helper?.at ?? leak.beginning.at(-1) } = leak;
  const [noun, release] = [nounOf(resource), releaseOf(leak)];
  if (leak.ended === 'abandoned')
    return [
      "The root's container was removed with no `unmount()`, so React ran no cleanup.",
      'call `root.unmount()` before you remove the container.',
    ];
  if (leak.instance) return adviceOnInstance(leak, leak.instance);
  if (library) return adviceOnLibrary(leak, facts, library);
  if (!facts.didHarm && leak.isGuarded && !leak.isSleep)
    return [
      `A check in the ${noun}'s callback keeps it from doing anything after unmount.`,
      `nothing has to change. To free the ${noun} sooner, release it in the cleanup with \`${release}\`.`,
    ];
  if (!facts.didHarm && leak.purpose !== 'component' && facts.state !== 'stays')
    return [
      `The ${noun} belongs to code outside the component, and was given no function of the component.`,
      `if the ${noun} should outlive the component, wrap the call in \`unowned()\`.`,
    ];

  const isStale = isTimer(resource) && wasMissedByStaleId(resource, component);
  const onStaleId: Advice = [
    `The cleanup cleared a stale id, not the id of this ${noun}.`,
    'keep the latest id in a ref or in a variable of the effect, and clear that id in the cleanup.',
  ];
  const [explanation, fix] =
    adviceOnMiss(resource, release) ??
    adviceOnTiming(leak, release, isStale ? ' The cleanup cleared a stale id.' : '') ??
    adviceOnWritten(leak) ??
    (isStale ? onStaleId : undefined) ??
    adviceOnHelper(leak, release) ??
    adviceOnShared(leak) ??
    adviceOnCleanup(leak, release, component !== resource.owner.instance.path.name && !!resource.owner.effect);
  const where = caller ? ` This line is reached from ${caller.source.path}:${caller.line}.` : '';
  const mayBeMeant = !facts.pilesUp && (facts.isAppWide || !!remedy.shared || resource.kind === 'sound');
  return [explanation + where, mayBeMeant ? `${fix} If the ${noun} should stay, wrap the call in \`unowned()\`.` : fix];
}
