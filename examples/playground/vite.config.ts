import { defineConfig } from 'vite';

export default defineConfig({
  // The built page works from any folder of any static server.
  base: './',
  worker: { format: 'es' },
  // Otherwise the server finds it when the first graph is drawn, and reloads the page.
  optimizeDeps: { include: ['@viz-js/viz'] },
});
