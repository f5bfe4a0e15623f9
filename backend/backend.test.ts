import fs from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { readAbf } from '../core/formats/abf/abf';
import { viewOf } from '../core/preview/testing/views';
import { cellChange, cellOf } from '../core/testing/fonts';
import { createBackend } from './backend';
import { BUNDLED_FONT_FOLDER } from './testing/data';
import { filesIn, tempFolder } from './testing/folders';
import { drawnSheet } from './testing/png-writer';

const newFolder = () => tempFolder({ 'src_U+0040.png': drawnSheet() });
const DOT = cellOf(['#']);

function start(settingsFolder = tempFolder(), startPath = undefined) {
  const events = [];
  const backend = createBackend({
    shell: { quit() {} },
    emit: (event) => events.push(event),
    bundledFontFolder: BUNDLED_FONT_FOLDER,
    settingsFolder,
    startPath,
  });
  onTestFinished(backend.close);
  const call = async (name, args = {}) => {
    const reply = await backend.handle(name, args);
    if (!reply.ok) throw new Error(reply.message);
    return reply.value;
  };
  const edit = async (...changes) => {
    const { projectId } = (await call('currentProject')).project.status;
    return call('edit', { projectId, stateId: crypto.randomUUID(), changes });
  };
  return { backend, call, edit, events };
}

it('starts with an untitled copy of the bundled font, and later with the last project', async () => {
  const settings = tempFolder();
  const { call } = start(settings);
  expect(await call('currentProject')).toMatchObject({
    failure: null,
    project: { font: { info: { name: 'Inkgrid Mono' } }, status: { folder: null } },
  });
  await expect(call('save')).rejects.toThrow('Save As');
  const folder = path.join(tempFolder(), 'mine');
  await call('saveAs', { folder });
  expect((await start(settings).call('currentProject')).project.status).toMatchObject({
    folder,
    recentFolders: [folder],
  });
  fs.rmSync(folder, { recursive: true });
  expect(await start(settings).call('currentProject')).toMatchObject({
    failure: { path: folder, message: expect.stringContaining(folder) },
    project: { status: { folder: null } },
  });
});

it('exports and saves an edit, and remembers where the export went', async () => {
  const [settings, folder] = [tempFolder(), newFolder()];
  const { backend, call, edit } = start(settings, folder);
  await edit(cellChange(0x40, 0x41, DOT));
  const target = { formatId: 'abf', path: path.join(folder, 'out.abf') };
  await call('exportFont', { ...target, jobId: 'job' });
  expect(readAbf(fs.readFileSync(target.path)).glyphs.get(0x41)).toEqual(DOT.bitmap);
  expect(backend.hasUnsavedWork()).toBe(true);
  await call('save');
  expect(backend.hasUnsavedWork()).toBe(false);
  expect((await start(settings).call('currentProject')).project.status.exportPaths).toEqual([
    target.path,
  ]);
});

it('reports the status and the problems after an edit', async () => {
  const { edit, events } = start(tempFolder(), newFolder());
  await edit(cellChange(0x40, 0x41, cellOf(['#?'])));
  const last = (name) => events.findLast((event) => event.name === name)?.payload;
  expect(last('status')).toMatchObject({ glyphCount: 31, abfByteLength: 512 });
  await vi.waitFor(
    () =>
      expect(last('problems')?.problems).toContainEqual(
        expect.objectContaining({ kind: 'strayPixel', codePoint: 0x41 }),
      ),
    4000,
  );
});

it('takes an edit while a preview waits for its font', async () => {
  const { call } = start(tempFolder(), newFolder());
  const { projectId } = (await call('currentProject')).project.status;
  const view = viewOf({ text: 'A', fontPath: BUNDLED_FONT_FOLDER }, { width: 20, height: 20 });
  // The first edit waits for the journal to be made.
  const edit = (stateId) =>
    call('edit', { projectId, stateId, changes: [cellChange(0x40, 0x41, DOT)] });
  await edit('first');
  const answers = [];
  await Promise.all([
    call('preview', { views: [view], heldFrameId: null }).then(() => answers.push('preview')),
    edit('second').then(() => answers.push('edit')),
  ]);
  expect(answers).toEqual(['edit', 'preview']);
});

it('refuses bad calls and changes nothing', async () => {
  const { backend, call, edit } = start(tempFolder(), newFolder());
  const before = structuredClone(await call('currentProject'));
  const [sheet] = before.project.font.sheets;
  const good = cellChange(0x40, 0x41, DOT);
  await expect(call('constructor')).rejects.toThrow('no such call');
  await expect(call('openProject', { path: 7 })).rejects.toThrow('Bad argument "path"');
  await expect(call('openProject', { path: tempFolder() })).rejects.toThrow('no sheet');
  await expect(
    call('newProject', { name: 'A', cellSize: { width: 65, height: 8 } }),
  ).rejects.toThrow('Bad argument');
  await expect(edit(cellChange(0x40, 0x41, { ...DOT, marker: 'pink' }))).rejects.toThrow(
    'Bad argument',
  );
  await expect(edit(good, cellChange(0x40, 0x99, DOT))).rejects.toThrow('no cell');
  const fileName = `../${sheet.fileName}`;
  await expect(
    edit(good, { kind: 'sheet', fileName, sheet: { ...sheet, fileName } }),
  ).rejects.toThrow('does not fit');
  await call('edit', { projectId: 'an earlier one', stateId: 'late', changes: [good] });
  expect(await call('currentProject')).toEqual(before);
  expect(backend.hasUnsavedWork()).toBe(false);
});

it('merges and remembers preferences, and sets a damaged file aside', async () => {
  const settings = tempFolder({ 'preferences.json': '{oops' });
  const { call } = start(settings);
  await call('setPreferences', { zoom: 3 });
  await call('setPreferences', { grid: false });
  expect((await start(settings).call('environment')).preferences).toEqual({ zoom: 3, grid: false });
  expect(String(filesIn(settings)['preferences.json.damaged'])).toBe('{oops');
});

it('leaves a newer version’s preferences as they are', async () => {
  const settings = tempFolder({ 'preferences.json': '{"version":2}' });
  await start(settings).call('setPreferences', { zoom: 3 });
  expect(String(filesIn(settings)['preferences.json'])).toBe('{"version":2}');
});
