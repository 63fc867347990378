export interface OverlayOptions {
  /** The badge's corner. Default: 'bottom-right'. */
  position?: 'bottom-right' | 'bottom-left' | 'top-right' | 'top-left';
  /** The theme until one is picked in the panel. Default: 'system'. */
  theme?: 'system' | 'light' | 'dark';
  /** Opens files instead of the dev server, as in 'vscode://file/home/me/app/{file}:{line}:{column}'. */
  editorUrl?: string;
  /** The page's CSP nonce, for browsers that need a style element. */
  nonce?: string;
  /** Opens and closes the panel. Default: 'Alt+Shift+E'. */
  shortcut?: string | false;
}

// For each option: the pattern its value must match, and that in words where the pattern does not say it.
const VALID: Record<string, [pattern: string, words?: string]> = {
  position: ['bottom-right|bottom-left|top-right|top-left'],
  theme: ['system|light|dark'],
  editorUrl: ['.*{file}.*', 'a URL with {file}'],
  nonce: ['.*', 'a string'],
  shortcut: ['((Ctrl|Alt|Shift|Meta)\\+)*([A-Z\\d]|F\\d\\d?)', 'false, or keys like Ctrl+Alt+Shift+Meta+E'],
};

export function checkOverlayOptions(value: unknown): OverlayOptions {
  if (typeof value !== 'object' || !value) throw new Error('The overlay option must be true, false or an object.');

  for (const [key, given] of Object.entries(value)) {
    const [pattern, words] = (Object.hasOwn(VALID, key) && VALID[key]) || [];
    if (!pattern) throw new Error(`Unknown overlay option "${key}". Valid options: ${Object.keys(VALID).join(', ')}.`);
    if (given === undefined || (key === 'shortcut' && given === false)) continue;
    if (typeof given !== 'string' || !RegExp(`^(${pattern})$`).test(given)) {
      throw new Error(`Invalid overlay ${key} "${String(given)}". Valid: ${words ?? pattern.replaceAll('|', ', ')}.`);
    }
  }
  return value;
}
