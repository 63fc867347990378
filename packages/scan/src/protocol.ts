// What the command and its script in the page say to each other.

export const AGENT = '__reactEffectMonitorScan';
/** The command's function that gets one of the app's files. */
export const DOWNLOAD = '__reactEffectMonitorScanDownload';

export interface Download {
  headers: Record<string, string>;
  text: string;
}

export interface PageSettings {
  origin: string;
  manual: boolean;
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
}

export interface Survey {
  url: string;
  /** Differs from one document to the next. */
  document: number;
  links: Link[];
  controls: Control[];
  /** The names of the mounted components: two URLs with the same ones show the same screen. */
  components: string;
  login: LoginSigns;
  /** React shows nothing at all. */
  isEmpty: boolean;
  /** The page has neither a React tree nor any text. */
  isBlank: boolean;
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
  /** The messages of the errors that error boundaries hold. */
  caught: string[];
  coverage: Coverage;
}

export interface Status {
  /** Of the tree on the page. `unseen` is a development build that the monitor did not see loading. */
  react: 'watched' | 'unseen' | 'production' | undefined;
  hasLoadedReact: boolean;
  inertBecause: string | undefined;
}

export interface Coverage {
  effects: string[];
  libraryEffects: string[];
  mounted: string[];
  unmounted: string[];
}

/** Each action resolves to whether it could be done. */
export interface Agent {
  status(): Status;
  survey(): Survey;
  coverage(): Coverage;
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
  provokeRaces(on: boolean): void;
}

/** What does something to the app, and so needs containment. */
export const ACTIONS: (keyof Agent)[] = ['follow', 'traverse', 'open', 'close', 'dismiss', 'type'];
