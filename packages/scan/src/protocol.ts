// What the command and its script in the page say to each other.

export const AGENT = '__reactEffectMonitorScan';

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

export interface Survey {
  url: string;
  links: Link[];
  controls: Control[];
  /** The names of the mounted components: two URLs with the same ones show the same screen. */
  components: string;
  asksForPassword: boolean;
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
  follow(url: string): Promise<boolean>;
  /** Goes back or forward to this URL, if that needs no new document. */
  traverse(url: string): boolean;
  open(id: string): Promise<boolean>;
  close(id: string): Promise<boolean>;
  /** A word that a search on this screen is likely to find. */
  wordFor(id: string): string;
  type(id: string, text: string): Promise<boolean>;
  provokeRaces(on: boolean): void;
}
