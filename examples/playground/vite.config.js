import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { backend } from './server/backend.js';

export default defineConfig({
  plugins: [react(), backend()],
  // The monitor is linked from the repository's root, and must see the playground's React.
  resolve: { dedupe: ['react'] },
});
