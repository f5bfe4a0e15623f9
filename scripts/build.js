// `npm run build [-- renderer|node]`. Every dependency is bundled, so dist/ runs on its own.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'vite';
import { completeLicenses } from './complete-licenses.js';
import { lazyDependencies } from './lazy-dependencies.js';

const root = path.resolve(import.meta.dirname, '..');
const dist = path.join(root, 'dist');

/** Each becomes dist/NAME.cjs, and they share chunks. A worker thread is one more line. */
const NODE_ENTRIES = {
  inkgrid: 'cli/main.ts',
  'electron-main': 'electron/main.ts',
  'job-worker': 'backend/jobs/worker.ts',
};

/** With all that they import, one chunk: `inkgrid compile` pays for each file that it loads. */
const COMPILER_MODULES = /[\\/](cli[\\/]source|export[\\/]write-files|abf[\\/]abf)\.ts$/;

/** Under Node, fontkit's unicode-properties reads a file beside itself. Its browser build does not. */
const inlineUnicodeData = {
  name: 'inline-unicode-data',
  enforce: 'pre',
  resolveId: (id, importer) =>
    id === '#binary-trie' && importer.includes('/unicode-properties/')
      ? path.join(path.dirname(importer), 'binaryTrie.browser.js')
      : undefined,
};

/** The licences of the packages in a bundle, written beside it. */
const LICENSE_LIST = { fileName: 'licenses.md' };

/** CommonJS, because Node starts it markedly sooner than ES modules. */
function buildForNode(input, license = false) {
  return build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [lazyDependencies, inlineUnicodeData],
    ssr: { noExternal: true },
    // The optional native addons of `ws` are not shipped.
    define: { 'process.env.WS_NO_BUFFER_UTIL': '"1"', 'process.env.WS_NO_UTF_8_VALIDATE': '"1"' },
    build: {
      ssr: true,
      target: 'node20',
      emptyOutDir: false,
      license,
      rolldownOptions: {
        input,
        external: ['electron'],
        output: {
          format: 'cjs',
          // Less to parse at start-up. Names stay, for stack traces.
          minify: { mangle: false },
          codeSplitting: { groups: [{ name: 'compiler', test: COMPILER_MODULES }] },
          entryFileNames: '[name].cjs',
          chunkFileNames: '[name]-[hash].cjs',
        },
      },
    },
  });
}

/** What backend/fonts/load.ts reads: every subset of three weights, and their licence. */
function copyDefaultFonts() {
  const from = path.join(root, 'node_modules', '@fontsource', 'noto-sans-mono');
  const to = path.join(dist, 'noto-sans-mono');
  fs.mkdirSync(path.join(to, 'files'), { recursive: true });
  const fonts = fs
    .readdirSync(path.join(from, 'files'))
    .filter((name) => /-[347]00-normal\.woff2$/.test(name))
    .map((name) => path.join('files', name));
  for (const name of ['LICENSE', ...fonts])
    fs.copyFileSync(path.join(from, name), path.join(to, name));
}

const PARTS = {
  async renderer() {
    await build({
      configFile: path.join(root, 'vite.config.ts'),
      logLevel: 'warn',
      build: { license: LICENSE_LIST },
    });
    completeLicenses(path.join(dist, 'renderer', LICENSE_LIST.fileName));
  },
  async node() {
    for (const name of fs.readdirSync(dist)) {
      if (name !== 'renderer') fs.rmSync(path.join(dist, name), { recursive: true });
    }
    await buildForNode(NODE_ENTRIES, LICENSE_LIST);
    completeLicenses(path.join(dist, LICENSE_LIST.fileName));
    // A sandboxed preload script cannot load a chunk, so it is built alone.
    await buildForNode({ 'electron-preload': 'electron/preload.ts' });
    copyDefaultFonts();
    fs.chmodSync(path.join(dist, 'inkgrid.cjs'), 0o755);
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!names.every((name) => Object.hasOwn(PARTS, name))) {
  console.error(`Usage: npm run build [-- ${Object.keys(PARTS).join('|')}]`);
  process.exit(2);
}
fs.mkdirSync(dist, { recursive: true });
await Promise.all(names.map((name) => PARTS[name]()));
