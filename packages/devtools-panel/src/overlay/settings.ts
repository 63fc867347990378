export const SETTINGS_KEY = 'react-effect-monitor:overlay';

/** Saved for ever: a field never changes its meaning or type. The format is in docs/overlay.md. */
export interface Settings {
  open: boolean;
  muted: string[];
  /** A muted line stays so in any other component. */
  mutedCauses: string[];
  theme: 'light' | 'dark';
  tab: 'findings' | 'live';
  dock: 'bottom' | 'left' | 'right';
  height: number;
  width: number;
  /** Where it was dragged to, from 0 to 1 on each axis. */
  badge: { x: number; y: number } | undefined;
}

/** Storage may hold anything, so each reader checks the field that it uses. */
export type Saved = { [Field in keyof Settings | 'version']?: unknown };

export function loadSettings(): Saved {
  try {
    const saved: unknown = JSON.parse(localStorage.getItem(SETTINGS_KEY) ?? '');
    return saved instanceof Object && 'version' in saved ? saved : {};
  } catch {
    return {};
  }
}

/** Writes only the changed fields, so that those of another tab or a later release are kept. */
export function saveSettings(change: Partial<Settings>): void {
  try {
    localStorage.setItem(SETTINGS_KEY, JSON.stringify({ version: 1, ...loadSettings(), ...change }));
  } catch {
    // Blocked or full: the settings last as long as the page.
  }
}
