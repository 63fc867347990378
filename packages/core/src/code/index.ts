// The model of a component's code: the questions that rules may ask. A rule holds nodes only to ask about them.

export {
  callbacksGivenTo,
  isHandedIn,
  isInComponent,
  isOwnWait,
  onlyLoadsCode,
  removesItsElement,
  removesItself,
  thensGiven,
} from './callbacks';
export { allReadsOf, callbacksPassedTo, feeds, handlersAssignedIn, subscriberOf } from './closures';
export { contextIndexOf, returnsContext } from './contexts';
export {
  classComponentAt,
  dependenciesAt,
  effectAt,
  frameOf,
  hookKindOf,
  listIn,
  pastWrappers,
  returnsCleanupTooLate,
} from './effects';
export { endingOf, isFieldOfWhatEnds, isSurelyEnded, mayBeEnded, missOf } from './endings';
export { stuckFlagOf } from './flags';
export {
  isDroppedForEachValue,
  isGuardedByFlag,
  isGuardedByRef,
  isOnlyTested,
  keepsHandle,
  onceFlagOf,
  startsOnce,
} from './guards';
export { staleStateIn } from './handed-down';
export { frameOfCall, handoverOn, registrationsIn } from './handovers';
export { type Input, inputsOf, isInitialValue, listsAllItReads, lookUpOn, missingInputs } from './inputs';
export { nameOfCreation, nameOfInstance, rebuiltIn, undestroyedOn } from './instances';
export {
  describeFunction,
  type Helper,
  helperOf,
  isPerRender,
  isResetByCleanup,
  isShared,
  isVisibleIn,
  keepersOf,
  releaseInCleanup,
  type WrittenRelease,
} from './keepers';
export type { Given } from './known-values';
export { loweringCallIn, onlySetsOwnState, savesSomething } from './last-steps';
export { destroyMethodOn } from './library-classes';
export {
  awaitedCallGiven,
  callsGiven,
  isAwaited,
  isKeptCurrent,
  isLoadedElsewhere,
  type Loader,
  runsCallOf,
} from './loaders';
export { isSetterOrigin, type Origin, originOf, pastHelpers, pathInState, variablesOfState } from './origins';
export { loadParser } from './parser';
export { copyIn, type Copy, onlyStoresInRefs, useOfFlag } from './purposes';
export { isUnconditional } from './reads';
export { nodesRunBy } from './run-by';
export { signatureAt } from './signatures';
export {
  beginningOf,
  describeSubscription,
  namesRegistering,
  subscriptionsIn,
  unendedAmong,
  wasMade,
} from './subscriptions';
export {
  authorOf,
  type Call,
  callAt,
  classAt,
  codeOf,
  componentAround,
  functionAround,
  type FunctionNode,
  isInside,
  nameOf,
  type Node,
  nodeAt,
} from './syntax';
export { readUpdater } from './updaters';
export { callsIn, isSame } from './values';
