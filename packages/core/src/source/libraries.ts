// The signs of code that the user cannot edit, besides a path in node_modules.

const SAMPLE = 100_000;
const LONG_LINE = 400;
const KEYWORDS_PER_LINE = 4;
const MIN_KEYWORDS = 8;
const KEYWORD = /\b(?:function|return|var|let|const)\b|=>/g;

/** Most of its statements stand on very long lines. An inline image or a table of data has none. */
export function isMinified(text: string): boolean {
  let [packed, loose] = [0, 0];
  for (const line of text.slice(0, SAMPLE).split('\n')) {
    const count = line.match(KEYWORD)?.length ?? 0;
    // A bundle for development may hold each module in one string.
    if (line.length > LONG_LINE && count >= KEYWORDS_PER_LINE && !/^\s*eval\(/.test(line)) packed += count;
    else loose += count;
  }
  return packed >= MIN_KEYWORDS && packed > loose;
}

export const hasMinifiedName = (path: string): boolean => /[.-]min\.[cm]?js$/.test(path);

/** For a library that lies in no package's folder: a CDN's `name@version`, or else its file's name. */
export function libraryNameOf(path: string): string {
  const [, versioned] = /(?:^|\/)((?:@[^/]+\/)?[^/@]+)@[^/]+(?:\/|$)/.exec(path) ?? [];
  const parts = path.replace(/([.-]min)?\.\w+$/, '').split('/');
  return versioned ?? parts.findLast((part) => !/^(index|main|dist|src|min|)$/.test(part)) ?? path;
}

/** Whether a script holds code of several modules, by what bundlers write around them. */
export const isBundle = (text: string): boolean =>
  /\b(?:__webpack_require__|__commonJS|parcelRequire)|^\s*\/\/(?:#region)? \S*node_modules\//m.test(text);

/** A copy of React's code under a path of someone's own choice. */
export const isReactSource = (text: string): boolean => /^\s*\/\*[^/]{0,80}@license React\b/.test(text.slice(0, 200));
