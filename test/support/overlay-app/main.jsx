import { Fragment, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { EffectMonitor, startMonitor } from 'react-effect-monitor';

const SCENES = {
  faults: () => import('./faults.jsx'),
  kinds: () => import('./kinds.jsx'),
  mixed: () => import('./mixed.jsx'),
  guest: () => import('./guest.jsx'),
  crowd: () => import('./crowd.jsx'),
};

const query = new URLSearchParams(location.search);
const props = { console: false, ...JSON.parse(query.get('props') ?? '{}') };
const Mode = query.has('strict-mode') ? StrictMode : Fragment;
const { Scene } = await SCENES[query.get('scene')]();

/** Renders a provider in a root of its own, and returns that root. */
window.addProvider = (providerProps, children, container = document.createElement('div')) => {
  const root = createRoot(container);
  root.render(
    <Mode>
      <EffectMonitor {...providerProps}>{children}</EffectMonitor>
    </Mode>,
  );
  return root;
};
window.startMonitor = startMonitor;
window.appRoot = window.addProvider(props, <Scene />, document.getElementById('root'));
