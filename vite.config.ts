// The window. scripts/build.js builds it, and everything that runs on Node.
import path from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: path.join(import.meta.dirname, 'renderer'),
  // `serve` keeps its secret in the page's path, so every request must be relative to it.
  base: './',
  plugins: [react()],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    // The content security policy allows no inlined font.
    assetsInlineLimit: 0,
    // It is read from the local disk, so size matters little.
    chunkSizeWarningLimit: 4096,
    reportCompressedSize: false,
  },
});
