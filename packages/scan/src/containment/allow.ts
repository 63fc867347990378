// The patterns of --allow.

const SCHEME = /^(http|ws)s?:\/\//i;

export const isPattern = (text: string): boolean =>
  /^[/*]/.test(text) || (SCHEME.test(text) && !/\/\/($|\/)/.test(text));

const literal = (text: string): string => text.replace(/\W/g, '\\$&');

/** The start of any URL on this host, up to its path, as the source of a regular expression. */
export const onHostOf = ({ hostname }: URL): string => `^\\w+://${literal(hostname)}(:\\d+)?`;

/** For whole URLs. A path stands for the app's host, on any port. The query counts only where the pattern has one. */
export function expressionOf(pattern: string, app: URL): RegExp {
  const hasQuery = pattern.includes('?');
  const body = pattern
    .split(/\*+/)
    .map(literal)
    .join(hasQuery ? '.*' : '[^?]*');
  return new RegExp(`${pattern.startsWith('/') ? onHostOf(app) : '^'}${body}${hasQuery ? '' : '/?(\\?.*)?'}$`);
}

/** As it is typed into a shell. Double quotes work in those of Windows too. */
export function flagFor(address: string): string {
  const pattern = address.replace(/["$`\\!]/g, '*');
  return `--allow ${/^[\w/:.-]+$/.test(pattern) ? pattern : `"${pattern}"`}`;
}
