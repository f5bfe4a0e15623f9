import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { FontDocument } from '../../core/document/document';
import { mergeOutsideChange, sameFont } from '../../core/document/merge';
import { cellChange, cellOf } from '../../core/testing/fonts';
import { createBackend } from '../backend';
import { oldCopyIn, recordPathIn, serializeRecord, sha256Of } from '../project/commit-record';
import { loadProject } from '../project/load';
import { BUNDLED_FONT_FOLDER } from '../testing/data';
import { filesIn, tempFolder } from '../testing/folders';
import { BLACK, drawnSheet, writePng } from '../testing/png-writer';

const [FIRST, SECOND, THIRD] = ['src_U+0040.png', 'src_U+0100.png', 'src_U+0200.png'];
const BLANK_SHEET = writePng(96, 24, () => BLACK);
const DOT = cellOf(['#']);
const PATIENCE = { timeout: 10_000 };
vi.setConfig({ testTimeout: 30_000 });

/** A backend, and a stand-in for its window. */
async function open(folder = tempFolder({ [FIRST]: drawnSheet(), [SECOND]: drawnSheet() })) {
  const events = [];
  const settingsFolder = tempFolder();
  const backend = createBackend({
    shell: { quit() {} },
    emit: (event) => event.name === 'outsideChange' && events.push(event.payload),
    bundledFontFolder: BUNDLED_FONT_FOLDER,
    settingsFolder,
    startPath: folder,
  });
  onTestFinished(() => backend.close());
  const call = async (name, args = {}) => {
    const reply = await backend.handle(name, args);
    if (!reply.ok) throw new Error(reply.message);
    return structuredClone(reply.value);
  };
  const { project } = await call('currentProject');
  const { projectId } = project.status;
  const font = new FontDocument(project.font);
  let { stateId } = project;
  const edit = (...changes) => {
    font.apply(changes);
    return call('edit', { projectId, stateId: (stateId = crypto.randomUUID()), changes });
  };
  const read = () => call('readOutside', { projectId });
  const reload = async () => {
    const { change } = await vi.waitFor(async () => {
      const reading = await read();
      expect(reading.retryAfterMs).toBeUndefined();
      return reading;
    }, PATIENCE);
    const fromStateId = stateId;
    await edit(...mergeOutsideChange(font, change).changes);
    await call('acceptOutside', { projectId, changeId: change.id, fromStateId });
    return change;
  };
  const noticed = async (action) => {
    events.length = 0;
    action();
    await vi.waitFor(() => expect(events).not.toEqual([]), PATIENCE);
  };
  const put = (fileName, bytes) => {
    fs.writeFileSync(path.join(folder, 'draft.tmp'), bytes);
    fs.renameSync(path.join(folder, 'draft.tmp'), path.join(folder, fileName));
  };
  const matchesDisk = async () => sameFont(font, (await loadProject(folder)).font);
  return { backend, folder, font, events, call, edit, read, reload, noticed, put, matchesDisk };
}

it('follows a save by rename, decoding that sheet alone, and ignores its own saves', async () => {
  const { backend, call, edit, read, reload, noticed, put, matchesDisk } = await open();
  await noticed(() => undefined);
  await noticed(() => put(FIRST, BLANK_SHEET));
  expect((await reload()).theirs.sheets.map(({ fileName }) => fileName)).toEqual([FIRST]);
  expect([await matchesDisk(), backend.hasUnsavedWork()]).toEqual([true, false]);
  await edit(cellChange(0x40, 0x41, DOT));
  await call('save');
  expect(await read()).toEqual({ change: null, troubles: [] });
});

it('follows a git checkout that changes, adds and removes files', async () => {
  const folder = tempFolder({ [FIRST]: drawnSheet(), [SECOND]: drawnSheet() });
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  const env = { PATH: process.env.PATH };
  const git = (...args) =>
    execFileSync('git', [...identity, ...args], { cwd: folder, env, stdio: 'pipe' });
  const commit = () => [git('add', '-A'), git('commit', '-m', 'Sheets')];
  git('init');
  commit();
  fs.writeFileSync(path.join(folder, FIRST), BLANK_SHEET);
  fs.renameSync(path.join(folder, SECOND), path.join(folder, THIRD));
  fs.writeFileSync(path.join(folder, 'font.json'), '{"name":"Later","advances":{"U+41":3}}');
  commit();
  const { backend, reload, noticed, matchesDisk } = await open(folder);
  for (const revision of ['HEAD~', '-']) {
    await noticed(() => git('checkout', revision));
    expect((await reload()).fileNames).toEqual([FIRST, SECOND, THIRD, 'font.json']);
    expect([await matchesDisk(), backend.hasUnsavedWork()]).toEqual([true, false]);
  }
});

it('stops a save until the change is merged, and then saves both sides', async () => {
  const { backend, folder, font, call, edit, reload, put, matchesDisk } = await open();
  await edit(cellChange(0x40, 0x41, DOT));
  put(FIRST, BLANK_SHEET);
  await expect(call('save')).rejects.toThrow('another program');
  expect(filesIn(folder)[FIRST]).toEqual(BLANK_SHEET);
  await reload();
  expect(backend.hasUnsavedWork()).toBe(true);
  await call('save');
  expect([font.glyphBitmap(0x41), font.glyphBitmap(0x42)]).toEqual([DOT.bitmap, cellOf([]).bitmap]);
  expect(await matchesDisk()).toBe(true);
});

it.each([
  [FIRST, drawnSheet().subarray(0, 60)],
  ['font.json', '{"name":'],
  ['font.json', '{"version":2}'],
])('neither takes nor overwrites an unreadable %s', async (fileName, bytes) => {
  const { folder, font, call, edit, read, put } = await open();
  await edit(cellChange(0x40, 0x41, DOT), { kind: 'info', info: { ...font.info, name: 'Mine' } });
  put(fileName, bytes);
  const before = filesIn(folder);
  expect(await read()).toEqual({ change: null, troubles: [expect.stringContaining(fileName)] });
  await expect(call('save')).rejects.toThrow(fileName);
  expect(filesIn(folder)).toEqual(before);
});

it('takes in a sheet that becomes readable, and outlasts a folder that goes and returns', async () => {
  const { folder, call, read, reload, noticed, put, matchesDisk } = await open(
    tempFolder({ [FIRST]: drawnSheet(), [SECOND]: 'not yet' }),
  );
  put(SECOND, BLANK_SHEET);
  await reload();
  expect((await call('currentProject')).project.status.unreadFileNames).toEqual([]);
  await noticed(() => fs.rmSync(folder, { recursive: true }));
  expect(await read()).toEqual({ change: null, troubles: [expect.stringContaining(folder)] });
  await noticed(() => {
    fs.mkdirSync(folder);
    put(FIRST, BLANK_SHEET);
    put(SECOND, BLANK_SHEET);
  });
  await reload();
  expect(await matchesDisk()).toBe(true);
});

it('never calls a font saved while one of its sheets is damaged', async () => {
  const { backend, call, edit, read, put } = await open();
  put(SECOND, 'oops');
  await read();
  expect(backend.hasUnsavedWork()).toBe(true);
  put(SECOND, drawnSheet());
  await read();
  expect(backend.hasUnsavedWork()).toBe(false);
  put(SECOND, 'oops');
  await edit(cellChange(0x40, 0x41, DOT));
  await expect(call('save')).rejects.toThrow(SECOND);
});

it('puts a folder that has gone back where it was, if Save As says so', async () => {
  const { backend, folder, call, read, matchesDisk } = await open(
    tempFolder({ [`src/${FIRST}`]: drawnSheet(), 'font.json': '{"name":"Kept","extra":1}' }),
  );
  fs.rmSync(folder, { recursive: true });
  await read();
  await expect(call('save')).rejects.toThrow('moved or deleted');
  await call('saveAs', { folder });
  expect([await matchesDisk(), backend.hasUnsavedWork()]).toEqual([true, false]);
  expect(filesIn(path.join(folder, 'src'))['font.json'].toString()).toContain('"extra"');
});

it('takes nothing from a save that was cut short', async () => {
  const { folder, read, put } = await open();
  const saveFolder = path.join(folder, '.inkgrid-save-00000000-1-0-0-0');
  const files = [{ name: FIRST, existed: true, sha256: sha256Of(BLANK_SHEET) }];
  fs.mkdirSync(saveFolder);
  fs.writeFileSync(oldCopyIn(saveFolder, 0), drawnSheet());
  fs.writeFileSync(recordPathIn(saveFolder), serializeRecord(files));
  put(FIRST, BLANK_SHEET);
  expect(await read()).toEqual({ change: null, troubles: [] });
});

it('saves an unedited sheet that the designer kept against the one on disk', async () => {
  const { call, edit, reload, put, matchesDisk } = await open();
  await edit(cellChange(0x40, 0x41, DOT));
  put('font.json', '{"cell":{"width":8,"height":12}}');
  await reload();
  put('font.json', '{}');
  put(SECOND, BLANK_SHEET);
  await reload();
  await call('save');
  expect(await matchesDisk()).toBe(true);
});

it('says so if Save As cannot take the export targets along', async () => {
  const { call } = await open();
  await call('exportFont', { formatId: 'abf', path: path.join(tempFolder(), 'a.abf'), jobId: 'a' });
  const folder = tempFolder({ 'exports.json': '{"version":2}' });
  expect(await call('saveAs', { folder })).toMatchObject({
    folder,
    warning: expect.stringContaining('exports.json'),
  });
});

it('follows a renamed folder on Save As, unless its files differ', async () => {
  const { call, edit, folder } = await open();
  const renamed = path.join(tempFolder(), 'renamed');
  await edit(cellChange(0x40, 0x41, DOT));
  fs.cpSync(folder, renamed, { recursive: true });
  await expect(call('saveAs', { folder: renamed })).rejects.toThrow('already holds a font');
  fs.rmSync(folder, { recursive: true });
  fs.writeFileSync(path.join(renamed, THIRD), BLANK_SHEET);
  await expect(call('saveAs', { folder: renamed })).rejects.toThrow('already holds a font');
  fs.rmSync(path.join(renamed, THIRD));
  await call('saveAs', { folder: renamed });
  const { status, stateId } = (await call('currentProject')).project;
  expect(status).toMatchObject({ folder: renamed, savedStateId: stateId, isMissingOnDisk: false });
  expect((await loadProject(renamed)).font.glyphBitmap(0x41)).toEqual(DOT.bitmap);
});
