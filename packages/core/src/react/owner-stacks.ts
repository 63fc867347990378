/**
 * React 19 takes a stack and a console task for each element, for DevTools alone. In a page that is driven from outside,
 * that is a third of all its work.
 */
export function skipOwnerStacks(React: any): void {
  const internals = React.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE;
  if (!internals) return;
  Reflect.deleteProperty(console, 'createTask');
  // React takes none once this count has passed a limit.
  Reflect.defineProperty(internals, 'recentlyCreatedOwnerStacks', { get: () => Infinity, set() {} });
}
