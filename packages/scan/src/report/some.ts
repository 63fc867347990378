export const MAX_LISTED = 8;

/** The first few, and how many more there are. */
export function some(items: string[]): string {
  const rest = items.length - MAX_LISTED;
  return items.slice(0, MAX_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
