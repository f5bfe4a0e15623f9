import { once } from 'node:events';
import http from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { tempFolder } from '../../backend/testing/folders';
import { findRuntime } from '../desktop-runtime';
import { startServing } from '../testing/inkgrid';

/** Runs `inkgrid` with a mirror on loopback that has no runtime to give. */
async function openWithoutRuntime(display) {
  const downloads = [];
  const mirror = http.createServer((request, response) => {
    downloads.push(request.url);
    response.writeHead(404).end();
  });
  await once(mirror.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${mirror.address().port}/`;
  const server = await startServing([], {
    INKGRID_HOME: tempFolder(),
    ELECTRON_MIRROR: url,
    // These would take precedence.
    npm_config_electron_mirror: url,
    NPM_CONFIG_ELECTRON_MIRROR: url,
    ELECTRON_GET_USE_PROXY: undefined,
    electron_config_cache: tempFolder(),
    DISPLAY: display,
    WAYLAND_DISPLAY: '',
    // Nothing real may open: the browser is a command that does nothing, on an unknown desktop.
    BROWSER: 'true',
    XDG_CURRENT_DESKTOP: 'X-Generic',
    XDG_CONFIG_HOME: tempFolder(),
    XDG_DATA_HOME: tempFolder(),
    XDG_DATA_DIRS: tempFolder(),
  });
  onTestFinished(() => server.kill().then(() => void mirror.close()));
  expect((await fetch(server.address, { method: 'HEAD' })).status).not.toBe(403);
  return { downloads, stderr: server.stderr() };
}

const isLinux = process.platform === 'linux';

it.skipIf(!isLinux || findRuntime())('serves when the runtime cannot be downloaded', async () => {
  const { downloads, stderr } = await openWithoutRuntime(':65000');
  expect(downloads[0]).toMatch(/electron-v.*\.zip$/);
  expect(stderr).toMatch(/^Electron's runtime could not be downloaded, so .* browser instead\.\n$/);
});

it.skipIf(!isLinux)('serves when there is no display, and downloads nothing', async () => {
  const { downloads, stderr } = await openWithoutRuntime('');
  expect(downloads).toEqual([]);
  expect(stderr).toMatch(/^There is no display.*\n$/);
});
