// The patterns of --allow.

const SCHEME = /^(http|ws)s?:\/\//i;
// With no scheme, a pattern begins with a host if it has a dot or a port before its first slash.
const ORIGIN = /^(?:([\w*]+:\/\/)|(?=[^/?]*[.:]))([^/?]+)(.*)/;

export const isPattern = (text: string): boolean =>
  /^[/*]/.test(text) || (SCHEME.test(text) && !/\/\/($|\/)/.test(text));

const literal = (text: string): string => text.replace(/\W/g, '\\$&');

/** The start of any URL on this host, up to its path, as the source of a regular expression. */
export const onHostOf = ({ hostname }: URL): string => `^\\w+://${literal(hostname)}(:\\d+)?`;

const withStars = (text: string, star: string): string => text.split(/\*+/).map(literal).join(star);

/** A `*` in a host stands for a part of that host alone. Otherwise another server's path could pass for the host. */
function sourceOfOrigin(scheme: string, host: string): string {
  // In example.com* the name has ended, and only a port may follow.
  const name = host.replace(/(?<=[a-z])\*+$/i, '');
  return `^${withStars(scheme, '\\w*')}${withStars(name, '[^/?#@]*')}${name === host ? '' : '(:\\d+)?'}`;
}

/** For whole URLs. A path stands for the app's host, on any port. The query counts only where the pattern has one. */
export function expressionOf(pattern: string, app: URL): RegExp {
  const [star, end] = pattern.includes('?') ? ['.*', '$'] : ['[^?]*', '/?(\\?.*)?$'];
  const [, scheme = '*://', host, rest = ''] = ORIGIN.exec(pattern) ?? [];
  if (!host) return new RegExp(`${pattern.startsWith('/') ? onHostOf(app) : '^'}${withStars(pattern, star)}${end}`);
  const path = !rest && host.endsWith('*') ? `(/${star})?` : withStars(rest, star);
  return new RegExp(`${sourceOfOrigin(scheme, host)}${path}${end}`);
}

/** As it is typed into a shell. Double quotes work in those of Windows too. */
export function flagFor(address: string): string {
  const pattern = address.replace(/["$`\\!]/g, '*');
  return `--allow ${/^[\w/:.-]+$/.test(pattern) ? pattern : `"${pattern}"`}`;
}
