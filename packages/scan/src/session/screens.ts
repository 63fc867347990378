// Which URLs are the same screen, and which differ only in an id.

const ID = /^\d+$|^(?=.*\d)[\w-]{8,}$|^\p{L}+[-_]\d+$|^\d+[-_]/u;

/** The path as people know it, with the query and a hash router's part. */
export function nameOf(address: string): string {
  const { pathname, search, hash } = new URL(address);
  return pathname + search + hash;
}

/** Leaves out what changes no screen: a trailing slash, an empty route, the place to scroll to on another page. */
export function keyOf(address: string): string {
  const { pathname, search, hash } = new URL(address);
  return pathname.replace(/\/(index\.html)?$/, '') + search + hash.replace(/^#!?\/?$|\/$/, '');
}

/** The key without its queries. */
export const routeOf = (address: string): string => keyOf(address).replace(/\?[^#]*/g, '');

/** The segments of the path and of a hash route, and the query's keys and values, each with the sign before it. */
const partsOf = (address: string): string[] => keyOf(address).split(/(?=[/?&=#])/);

/** The same for URLs that differ only in what is plainly an id, or in data that the query carries. */
export const shapeOf = (address: string): string =>
  partsOf(address)
    .map((part) => (ID.test(part.slice(1)) || /^=.*%/.test(part) ? `${part[0]}*` : part))
    .join('');

/** An id may also be a name, as in /users/ada. These are the shapes that a URL has if one of its parts is such a name. */
export function familiesOf(address: string): string[] {
  const parts = partsOf(address);
  const first = parts.findIndex((part) => part.length > 1);
  return parts.flatMap((part, index) =>
    index > first && /^[/=]./.test(part) ? parts.with(index, `${part[0]}*`).join('') : [],
  );
}
