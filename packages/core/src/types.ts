export type Severity = 'error' | 'warning' | 'info';

export type RuleName =
  | 'leak'
  | 'stale-update'
  | 'update-after-unmount'
  | 'effect-loop'
  | 'every-render'
  | 'render-side-effect'
  | 'async-effect'
  | 'stale-closure'
  | 'missing-dependency'
  | 'lost-input'
  | 'restarted-interval'
  | 'second-run'
  | 'cleanup-navigation'
  | 'reconnect-loop'
  | 'derived-state'
  | 'effect-chain'
  | 'event-in-effect'
  | 'overloaded-effect';

export type ResourceKind =
  | 'interval'
  | 'timeout'
  | 'animation-frame'
  | 'idle-callback'
  | 'listener'
  | 'observer'
  | 'websocket'
  | 'event-source'
  | 'broadcast-channel'
  | 'worker'
  | 'geolocation'
  | 'subscription'
  | 'instance'
  | 'webgl-context'
  | 'media-stream'
  | 'sound'
  | 'peer-connection'
  | 'audio-context'
  | 'object-url'
  | 'scroll-lock'
  | 'node'
  | 'request';

/** A place in the original source. Lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
}

/** Every given key must match. A string matches exactly; for `file`, the path's last names or its extension. */
export type Filter =
  | {
      rule?: RuleName;
      component?: string | RegExp;
      file?: string | RegExp;
      library?: string | RegExp;
      resource?: ResourceKind;
    }
  | ((finding: Finding) => boolean);

export interface Options {
  /** Changes a rule's severity, or switches it off. */
  rules?: Partial<Record<RuleName, Severity | 'off'>>;
  /** Findings that match any of these are dropped. */
  ignore?: Filter[];
  /** Logs each error and warning once. Default: true. */
  console?: boolean;
  /** Called once for each finding, with its location resolved. */
  onFinding?: (finding: Finding) => void;
  /** Holds back responses to owned requests, so that older ones land after newer ones. Default: false. */
  provokeRaces?: boolean;
  /** Holds back each response to an owned request until 1.5 seconds after its start. Default: false. */
  slowNetwork?: boolean;
  /** Also lists the hints whose code is in a library. Default: false. */
  libraryHints?: boolean;
  /** Logs why a rule that looked at something did not report it. Default: false. */
  debug?: boolean;
}

/** Plain JSON. One for each cause and component, not one for each occurrence. */
export interface Finding {
  /** Holds no line number, so it survives unrelated edits. */
  id: string;
  rule: RuleName;
  severity: Severity;
  component: string;
  count: number;
  /** Which cell of its rule's table gave the grade, such as `leak/app-stays`. */
  cause: string;
  /** The same in a sentence. */
  reason: string;
  /** What happened, with the actual values. */
  message: string;
  /** What to change, for this very case. */
  fix: string;
  /** The fix as a unified diff, for `git apply` in the project's root. Only where it is mechanical. */
  patch?: string;
  /** The last navigations and actions that led to it, in words. They hold nothing that the user typed. */
  steps: string[];
  /** The line to fix. */
  location?: Location;
  resource?: { kind: ResourceKind; detail: string };
  /** The package, when the faulty code is not the app's. */
  library?: string;
  /** What the scan did to bring it out, in a sentence, where using the app was not enough. */
  provoked?: string;
  evidence: Evidence;
}

/** For display. Unstable: its shape may change in any release. Times are milliseconds since 1970. */
export interface Evidence {
  /** `message` in two parts: what happened, and why. */
  headline: string;
  explanation?: string;
  /** The other findings that have the same cause, and are shown as this one. */
  also?: { id?: string; headline: string; location?: Location }[];
  /** For a leak: the facts that its grade follows from. */
  facts?: object;
  /** It is info that the `rules` option may raise. */
  isHint?: boolean;
  /** What it was seen to cost, from 0 (nothing) to 3 (wrong data, or work that never ends). Orders findings of one severity. */
  harm: number;
  /** The ids that earlier releases gave it. It has them only where a baseline, a mute or a report holds such an id. */
  formerIds?: string[];
  site?: Site;
  /** The effect that `check` ran. */
  effectAt?: { file: string; line: number };
  /** The rule's page in the manual that ships with the package. */
  docs: string;
  /** Component names, outermost first. */
  path: string[];
  /** Innermost first, without React's frames or the monitor's. */
  stack: (Location & { name?: string; library?: string })[];
  codeFrame?: { firstLine: number; lines: string[] };
  leak?: {
    mountedAt: number;
    startedAt: number;
    endedAt: number;
    /** `abandoned`: its root's container left the page. */
    endedBy: 'unmount' | 'rerun' | 'abandoned';
    firedAt?: number;
    /** Firing did not end it. */
    goesOn: boolean;
  };
  race?: { older: RequestSpan; newer: RequestSpan; wroteAt: number };
  dependencies?: { name: string; before: string; after: string; isUnstable: boolean }[];
  /** The steps of a loop, a chain or a race, in order. */
  steps?: string[];
}

/** What tells a finding's place again, in another component or after an edit. Reports and the overlay store it. */
export interface Site {
  /** With the rule and the component, the id is made from this. */
  place: {
    file?: string;
    kind?: string;
    call?: string;
    /** A hash of the code of each call that looks like it, and which of those it is. */
    alike?: string[];
    index?: number;
  };
  /** Goes with `formerIds`. */
  formerPlace?: Site['place'];
  /** React's name for the component that ran the code, and a number for its type in that document. */
  owner: string;
  typeId: number;
  /** Which effect, if it is about one. */
  effect?: string;
  /** A prop or a context is the cause. */
  isFromParent?: boolean;
  /** The props and states whose change brought the fault out, such as `prop id`. */
  inputs?: string[];
  /** The app's files behind it, with a hash of their text and the script that they were loaded in. */
  sources: { file: string; hash: string; script?: string; url?: string }[];
  mountedAt: number;
  happenedAt: number;
}

export interface RequestSpan {
  detail: string;
  startedAt: number;
  respondedAt?: number;
}

export interface Resource {
  kind: ResourceKind;
  detail: string;
  component: string;
  /** Milliseconds since 1970. */
  startedAt: number;
  /** Set once the source is located, which asking for the resources sets off. */
  location?: Location;
}

export interface Monitor {
  /** The findings confirmed and located so far, worst first. */
  findings(): Finding[];
  /** Waits out the grace period if anything is in doubt, then locates all findings. */
  report(): Promise<Finding[]>;
  /** The owned resources that are alive now. */
  resources(): Resource[];
  /** Calls back, in batches, when findings or resources change. Returns the way to unsubscribe. */
  subscribe(onChange: () => void): () => void;
  /** Forgets the findings so far. A fault that happens again is reported again. */
  clear(): void;
  /** Ends one start. The last one puts back everything that was patched. */
  stop(): void;
}
