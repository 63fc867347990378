import { createRoot } from 'react-dom/client';
import { EffectMonitor } from 'react-effect-monitor';
import { App } from './app.jsx';

createRoot(document.getElementById('root')).render(
  <EffectMonitor>
    <App />
  </EffectMonitor>,
);
