// What the command and its script in the page say to each other.

import type { Finding, Verdict } from '@react-effect-monitor/core';
import type { EffectCall, EffectCoverage, Provocation } from '@react-effect-monitor/core/outside';

export const AGENT = '__reactEffectMonitorScan';
/** The command's function that gets one of the app's files. */
export const DOWNLOAD = '__reactEffectMonitorScanDownload';

/** The command's function that hears of each action. */
export const JOURNAL = '__reactEffectMonitorScanJournal';

export interface Download {
  headers: Record<string, string>;
  text: string;
}

export interface PageSettings {
  origin: string;
  manual: boolean;
  /** With `--recheck`: the findings of the earlier report. */
  earlier: Finding[];
}

export interface Link {
  url: string;
  label: string;
  /** Why it is not to be followed, if so. */
  skip: 'harmful' | 'file' | 'elsewhere' | undefined;
  /** It is in the app's navigation, where links that look alike still lead to different screens. */
  isNavigation: boolean;
}

export interface Control {
  /** Valid for as long as its element is on the page. */
  id: string;
  kind: 'tab' | 'opener' | 'search';
  label: string;
  /** The same for controls that repeat, as in the rows of a table. */
  likeness: string;
}

export interface LoginSigns {
  /** For a password, a user name or a one-time code. */
  hasField: boolean;
  hasHeading: boolean;
  hasButton: boolean;
  /** The page has a field and no navigation, as any step of a login may. */
  isFormOnly: boolean;
}

/** Enough to tell that a step has crashed the app. */
export interface Health {
  /** Differs from one document to the next. */
  document: number;
  hasTree: boolean;
  /** The page has neither a React tree nor any text. */
  isBlank: boolean;
  /** The messages of the errors that error boundaries hold. */
  caught: string[];
}

export interface Survey extends Health {
  url: string;
  links: Link[];
  controls: Control[];
  /** The names of the mounted components: two URLs with the same ones show the same screen. */
  components: string;
  login: LoginSigns;
  /** React shows nothing at all. */
  isEmpty: boolean;
  /** A component has state, so the screen may yet change. */
  hasState: boolean;
  /** It shows more than links, buttons and navigation. */
  hasContent: boolean;
  /** The page has little text. */
  isSmall: boolean;
  saysLoading: boolean;
  hasPopup: boolean;
  hasErrorOverlay: boolean;
  /** How many links and controls are shown, but inert. */
  inert: number;
}

export interface Status {
  /** Of the tree on the page. `unseen` is a development build that the monitor did not see loading. */
  react: 'watched' | 'unseen' | 'production' | undefined;
  hasLoadedReact: boolean;
  inertBecause: string | undefined;
  isStorybook: boolean;
}

export type Gesture =
  'click' | 'link' | 'double click' | 'context menu' | 'hover' | 'key' | 'fill' | 'choose' | 'submit';

/** One way to use one element. */
export interface Target {
  /** The element's, as a control has it. */
  id: string;
  gesture: Gesture;
  label: string;
  /** The same for those that one place in the code renders, such as the rows of a list. */
  family: string;
  /** Tells it from the others, also from one document to the next. */
  name: string;
  /** The tour would not press it. */
  isPlainButton: boolean;
  /** It is in a navigation that has more buttons than links. */
  isInButtonMenu: boolean;
}

/** What the explorer sees of a page. */
export interface Scene {
  url: string;
  targets: Target[];
  picture: string;
  /** The states that responses have gone into since the scene before. */
  loads: string[];
  /** A mark for each effect that has run in this document, and another for each that has started something. */
  effects: string[];
}

export interface Story {
  id: string;
  name: string;
}

/** Both are undefined for a story that was shown to its end. */
export interface Showing {
  /** Why the story did not mount. */
  failure?: string;
  /** What its play function threw. */
  playError?: string;
}

/** Finds a control again in another document. */
export interface Locator {
  /** The same for one element, in all the actions of its document. */
  key: number;
  tag: string;
  component: string | undefined;
  label: string;
  /** Which of its component's elements with that tag it is: of those with its label, and of all. */
  nth: number;
  position: number;
}

/** The actions that a recheck takes again, and what their first argument is. Reports store these names. */
export const REPLAYED = {
  follow: 'link',
  traverse: 'link',
  openRoute: 'link',
  open: 'control',
  close: 'control',
  dismiss: 'control',
  type: 'control',
  use: 'control',
  retype: 'control',
  escape: 'value',
  provokeRaces: 'value',
  provoking: 'value',
  showStory: 'value',
} as const;

/** An action, or the start of a document, and the screen where it was taken. */
export interface Entry {
  at: number;
  screen: string;
  name: keyof typeof REPLAYED | 'load';
  args: unknown[];
}

/** Each action resolves to whether it could be done. */
export interface Agent {
  status(): Status;
  survey(): Survey;
  health(): Health;
  scene(): Scene;
  coverage(): Promise<EffectCoverage>;
  effectsIn(scripts: string[]): Promise<EffectCall[]>;
  /** Whether the page has changed just now, or says that it is loading. */
  activity(): { changing: boolean; loading: boolean };
  saysLoading(): boolean;
  /** The same for as long as the screen is. */
  picture(): string;
  follow(url: string): Promise<boolean>;
  /** Goes back or forward to this URL, if that needs no new document. */
  traverse(url: string): boolean;
  open(id: string): Promise<boolean>;
  close(id: string): Promise<boolean>;
  /** Closes whatever is open, starting from this control. */
  dismiss(id: string | null): Promise<boolean>;
  /** A word that a search on this screen is likely to find. */
  wordFor(id: string): string;
  type(id: string, text: string): Promise<boolean>;
  use(id: string, gesture: Gesture): Promise<boolean>;
  /** For a field that `use` has filled. */
  retype(id: string, text: string): Promise<boolean>;
  escape(): Promise<boolean>;
  provokeRaces(on: boolean, slowNetwork?: boolean): void;
  /** Says what the scan is doing from now on, for the findings that come of it. */
  provoking(provocation: Provocation | null): void;
  /** The URLs of the screens that the app's router knows. A parameter is written as `:name`. */
  routes(): string[];
  isNext(): boolean;
  /** Goes to one of those, as the Back button would. */
  openRoute(url: string): void;
  locate(locator: Locator): string | undefined;
  verdicts(): Promise<{ id: string; result: Verdict }[]>;
  /** Whether a file behind that earlier finding has changed. */
  isEdited(id: string): Promise<boolean>;
  stories(): Promise<Story[] | string>;
  /** Mounts it anew. */
  showStory(id: string): Promise<Showing>;
}

export const isReplayed = (name: string): name is keyof typeof REPLAYED => Object.hasOwn(REPLAYED, name);

/** For what does something to the app, and so needs containment. */
export function kindOfAction(name: string): 'link' | 'open' | 'use' | undefined {
  if (!isReplayed(name) || name.startsWith('provok')) return undefined;
  if (REPLAYED[name] === 'link' || name === 'showStory') return 'link';
  return name === 'use' || name === 'retype' ? 'use' : 'open';
}
