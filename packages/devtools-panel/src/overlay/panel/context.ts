import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Settings } from '../settings';
import type { Shell } from '../shell';
import type { View } from './view';

export interface Notice {
  text: string;
  undo?: () => void;
}

export interface PanelState {
  shell: Shell;
  view: View;
  /** Changes the view and draws again. */
  update(change?: Partial<View>): void;
  save(change: Partial<Settings>): void;
  notify(notice: Notice): void;
}

export const PanelContext = createContext<PanelState | undefined>(undefined);

export function usePanel(): PanelState {
  const state = useContext(PanelContext);
  if (!state) throw new Error('usePanel needs a Panel above it.');
  return state;
}
