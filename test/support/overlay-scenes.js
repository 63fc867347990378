import { OVERLAY_APP } from './dev-server.js';
import { eventually, serve } from './overlay-page.js';

/** Serves the overlay's test app. Returns the way to visit one of its scenes, with `props` for the provider. */
export function serveScenes() {
  const visit = serve(OVERLAY_APP);

  return async function visitScene(scene, { props = {}, query = '', ...options } = {}) {
    const ui = await visit(`/?${new URLSearchParams({ scene, props: JSON.stringify(props) })}&${query}`, options);

    /** Mounts and unmounts each of the named faults, then waits for the badge to say `summary`. */
    async function cause(faults, summary) {
      for (const fault of faults.flatMap((name) => [name, name])) await ui.clickInApp(fault);
      await eventually(ui.summary).toBe(summary);
    }

    /** Mounts a fault that has a "render" button, and renders it often enough to be judged. */
    async function rerender(fault) {
      for (const name of [fault, 'render', 'render', 'render', 'render']) await ui.clickInApp(name);
    }
    return { ...ui, cause, rerender };
  };
}
