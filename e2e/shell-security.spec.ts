import { pack, unpack } from '../core/packing';
import { glyphCanvas } from './editor';
import { expect, test } from './support';
import { standInOf } from './support/stand-in/launch';

test('the page has no Node, and runs no script but its own @shells', async ({
  launch,
  pageFaults,
}) => {
  const { page } = await launch();
  await expect(glyphCanvas(page)).toBeVisible();
  const globals = await page.evaluate(() => {
    const script = document.createElement('script');
    script.textContent = 'window.injected = true';
    document.head.append(script);
    return ['injected', 'require', 'process', 'ipcRenderer'].filter((name) => name in window);
  });
  expect(globals).toEqual([]);
  await expect.poll(() => pageFaults).toEqual([expect.stringMatching(/^script-src.* inline/)]);
  pageFaults.length = 0;
});

test('the window is sandboxed, and the API checks sender and arguments @stand-in', async ({
  launch,
}) => {
  const editor = await launch();
  const { app, host, permissions } = await standInOf(editor);
  const [{ options, webContents }] = app.windows;
  expect(options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(await editor.page.evaluate(() => Object.keys(window.inkgrid))).toEqual([
    'call',
    'onEvent',
    'pathOfDroppedFile',
  ]);

  const call = async (name, args) =>
    unpack(await editor.page.evaluate((it) => window.inkgrid.call(...it), [name, pack(args)]));
  expect((await call('environment', {})).value.shell).toBe('desktop');
  expect((await call('constructor', {})).message).toBe('There is no such call.');
  expect((await call('openProject', { path: 7 })).message).toContain('Bad argument "path"');

  const [handler] = host.ipcHandlers.values();
  const { mainFrame } = webContents;
  const callFrom = async (senderFrame) =>
    unpack(await handler({ senderFrame }, 'environment', pack({})));
  expect(await callFrom(mainFrame)).toMatchObject({ ok: true });
  for (const senderFrame of [null, { url: mainFrame.url }]) {
    expect(await callFrom(senderFrame)).toMatchObject({ ok: false });
  }
  const ownUrl = mainFrame.url;
  mainFrame.url = 'inkgrid://app.other/';
  expect(await callFrom(mainFrame)).toMatchObject({ ok: false });
  mainFrame.url = ownUrl;

  for (const name of ['will-navigate', 'will-attach-webview']) {
    const event = Object.assign(new Event(name, { cancelable: true }), { url: 'file:///a.png' });
    webContents.emit(name, event);
    expect(event.defaultPrevented, name).toBe(true);
  }
  expect(webContents.windowOpenHandler({ url: ownUrl })).toEqual({ action: 'deny' });
  expect(await new Promise((answer) => permissions.request(webContents, 'media', answer))).toBe(
    false,
  );
  expect(permissions.check(webContents, 'geolocation')).toBe(false);

  const serve = host.protocolHandlers.get('inkgrid:');
  for (const url of [`${ownUrl}..%2finkgrid.cjs`, 'inkgrid://other/index.html']) {
    expect((await serve(new Request(url))).status, url).toBe(404);
  }
});
