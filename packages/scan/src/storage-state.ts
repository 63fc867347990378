import { readFileSync } from 'node:fs';
import { decodeText } from '@react-effect-monitor/core/judging';
import type { BrowserContextOptions } from 'playwright-core';
import { CannotCheck, messageOf } from './errors';

export interface StorageState {
  path: string;
  content: BrowserContextOptions['storageState'];
  /** Of the app's origin. Playwright's format has no place for it. */
  sessionStorage?: [string, string][];
}

export function readStorageState(path: string): StorageState {
  try {
    const content = Object(JSON.parse(decodeText(readFileSync(path))));
    const hasList = Array.isArray(content.cookies) || Array.isArray(content.origins);
    if (!hasList) throw new Error('it has no "cookies" or "origins" list');
    return { path, content };
  } catch (error) {
    // The parser quotes the text, which holds credentials.
    const cause = error instanceof SyntaxError ? 'it is not valid JSON' : messageOf(error);
    throw new CannotCheck(
      `Cannot use --storage-state ${path}: ${cause}.\nSave one with "npx playwright-core open --channel chrome --save-storage FILE URL".`,
    );
  }
}
