import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { decode, encode } from '@msgpack/msgpack';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { tempFolder } from '../../backend/testing/folders';
import { inkgrid, startServing } from '../testing/inkgrid';

async function serve() {
  const server = await startServing(['serve', '--no-open'], { INKGRID_HOME: tempFolder() });
  onTestFinished(server.kill);
  return { ...server, url: new URL(server.address) };
}

/** Sends the path as it is, which `fetch` would tidy. */
async function get({ port }, path, headers = {}) {
  const [response] = await once(http.get({ host: '127.0.0.1', port, path, headers }), 'response');
  return response.resume();
}

async function connect(url, options = { origin: url.origin }, path = `${url.pathname}api`) {
  const socket = new WebSocket(`ws://${url.host}${path}`, options);
  await once(socket, 'open');
  let id = 0;
  const call = (name, args) =>
    new Promise((resolve) => {
      const ownId = id++;
      socket.on('message', (data) => decode(data).id === ownId && resolve(decode(data).reply));
      socket.send(encode({ id: ownId, name, args }));
    });
  return { socket, call, closeReason: once(socket, 'close').then(([, reason]) => String(reason)) };
}

async function rename({ call }, name) {
  const { font, status } = (await call('currentProject', {})).value.project;
  const changes = [{ kind: 'info', info: { ...font.info, name } }];
  const reply = await call('edit', { projectId: status.projectId, stateId: 'edited', changes });
  expect(reply).toEqual({ ok: true });
}

it('admits only its own page: the secret, the host and the origin must all match', async () => {
  const { url } = await serve();
  const { origin, pathname } = url;
  const wrongSecret = pathname.replace(/\w/g, '0');
  const otherOrigin = { origin: 'http://127.0.0.1:1' };
  const otherHost = { host: `localhost:${url.port}` };
  expect(url.hostname).toBe('127.0.0.1');

  const page = await get(url, pathname);
  expect(page.statusCode).toBe(200);
  expect(page.headers['content-security-policy']).toMatch(/default-src 'none'; script-src 'self';/);
  for (const request of [['/'], [wrongSecret], [pathname, otherOrigin], [pathname, otherHost]]) {
    expect((await get(url, ...request)).statusCode).toBe(403);
  }
  for (const outside of ['../inkgrid.cjs', '%2e%2e/inkgrid.cjs', '..\\inkgrid.cjs', 'assets']) {
    expect((await get(url, pathname + outside)).statusCode).toBe(404);
  }

  await expect(connect(url, { origin }, '/api')).rejects.toThrow('403');
  await expect(connect(url, { origin }, `${wrongSecret}api`)).rejects.toThrow('403');
  await expect(connect(url, otherOrigin)).rejects.toThrow('403');
  await expect(connect(url, {})).rejects.toThrow('403');
  await expect(connect(url, { origin, headers: otherHost })).rejects.toThrow('403');
});

it('keeps the font through bad messages and new tabs, until told to quit', async () => {
  const { url, exitCode } = await serve();
  const first = await connect(url);
  await rename(first, 'Kept');
  expect((await first.call('openProject', { path: 7 })).message).toContain('Bad argument "path"');

  const second = await connect(url);
  expect(await first.closeReason).toContain('another tab');
  second.socket.send('not MessagePack');
  expect(await second.closeReason).toContain('could not read');

  const third = await connect(url);
  expect((await third.call('currentProject', {})).value.project.font.info.name).toBe('Kept');
  expect(await third.call('quit', {})).toEqual({ ok: true });
  expect(await exitCode).toBe(0);
});

it.skipIf(process.platform === 'win32')('warns once on Ctrl+C, if work is unsaved', async () => {
  const [clean, edited] = await Promise.all([serve(), serve()]);
  clean.process.kill('SIGINT');
  expect(await clean.exitCode).toBe(0);

  await rename(await connect(edited.url), 'Unsaved');
  edited.process.kill('SIGINT');
  await expect.poll(edited.stderr, { timeout: 10_000 }).toContain('unsaved changes');
  await delay(300);
  expect(edited.process.exitCode).toBeNull();
  edited.process.kill('SIGINT');
  expect(await edited.exitCode).toBe(0);
});

it('says so when the port is taken', async () => {
  const { port } = (await serve()).url;
  expect(inkgrid('serve', '--no-open', '--port', port)).toMatchObject({
    status: 1,
    stderr: `error: Cannot serve on port ${port}: another program is using it.\n`,
  });
});
