import { SCREENS } from '../screens/index.js';

const modules = import.meta.glob('../screens/*/*.{broken,fixed}.jsx');
// Not imported with ?raw, which would make each edit reload the page.
const sourceOf = async (id, name) => (await fetch(`/api/source?screen=${id}&variant=${name}`)).text();

/**
 * The screen is in the hash, so findings add up as you move around. The variant is in the query, so switching it loads
 * a new page: nothing else would stop what the broken code has leaked.
 */
export const variant = new URLSearchParams(location.search).has('fixed') ? 'fixed' : 'broken';

// The overlay keeps a tab's findings from page to page, and those of the broken code do not belong beside the fixed code.
if ((sessionStorage.getItem('variant') ?? variant) !== variant)
  sessionStorage.removeItem('react-effect-monitor:findings');
sessionStorage.setItem('variant', variant);

export const hrefOf = (screenId, toVariant) => `${{ broken: './', fixed: './?fixed' }[toVariant] ?? ''}#/${screenId}`;

export function onRoute(show) {
  async function load() {
    const { hash } = location;
    const screen = SCREENS.find(({ id }) => `#/${id}` === hash) ?? SCREENS[0];
    const [{ default: Subject }, broken, fixed] = await Promise.all([
      modules[`../screens/${screen.id}/${screen.id}.${variant}.jsx`](),
      sourceOf(screen.id, 'broken'),
      sourceOf(screen.id, 'fixed'),
    ]);
    if (location.hash === hash) show({ screen, Subject, source: { broken, fixed } });
  }

  window.addEventListener('hashchange', load);
  import.meta.hot?.on('vite:afterUpdate', load);
  load();
}
