import { SCREENS } from '../screens/index.js';

const modules = import.meta.glob('../screens/*/*.{broken,fixed}.jsx');
const sources = import.meta.glob('../screens/*/*.{broken,fixed}.jsx', { query: '?raw', import: 'default' });

/**
 * The screen is in the hash, so findings add up as you move around. The variant is in the query, so switching it loads
 * a new page: nothing else would stop what the broken code has leaked.
 */
export const variant = new URLSearchParams(location.search).has('fixed') ? 'fixed' : 'broken';

export const hrefOf = (screenId, toVariant) => `${{ broken: './', fixed: './?fixed' }[toVariant] ?? ''}#/${screenId}`;

export function onRoute(show) {
  async function load() {
    const { hash } = location;
    const screen = SCREENS.find(({ id }) => `#/${id}` === hash) ?? SCREENS[0];
    const pathOf = (name) => `../screens/${screen.id}/${screen.id}.${name}.jsx`;
    const [{ default: Subject }, broken, fixed] = await Promise.all([
      modules[pathOf(variant)](),
      sources[pathOf('broken')](),
      sources[pathOf('fixed')](),
    ]);
    if (location.hash === hash) show({ screen, Subject, source: { broken, fixed } });
  }

  window.addEventListener('hashchange', load);
  load();
}
