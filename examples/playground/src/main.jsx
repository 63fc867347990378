import { EffectMonitor } from 'react-effect-monitor';
import { createRoot } from 'react-dom/client';
import { App } from './shell/app.jsx';
import { onRoute } from './shell/router.js';
import './shell/shell.css';
import './ui/ui.css';

const root = createRoot(document.getElementById('root'));

onRoute((route) =>
  root.render(
    // This is the whole set-up.
    <EffectMonitor>
      <App {...route} />
    </EffectMonitor>,
  ),
);
