import { createRoot } from 'react-dom/client';
import { EffectMonitor, startMonitor } from 'react-effect-monitor';

const SCENES = {
  faults: () => import('./faults.jsx'),
  guest: () => import('./guest.jsx'),
  crowd: () => import('./crowd.jsx'),
};

const query = new URLSearchParams(location.search);
const props = { console: false, ...JSON.parse(query.get('props') ?? '{}') };
const { Scene } = await SCENES[query.get('scene')]();

/** Renders a provider in a root of its own, and returns that root. */
window.addProvider = (providerProps, children, container = document.createElement('div')) => {
  const root = createRoot(container);
  root.render(<EffectMonitor {...providerProps}>{children}</EffectMonitor>);
  return root;
};
window.startMonitor = startMonitor;
window.appRoot = window.addProvider(props, <Scene />, document.getElementById('root'));
