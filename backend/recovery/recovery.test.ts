import fs from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { FontDocument } from '../../core/document/document';
import { mergeOutsideChange } from '../../core/document/merge';
import { createSheet } from '../../core/sheets/sheet';
import { cellChange, cellOf, fontOf } from '../../core/testing/fonts';
import { createBackend } from '../backend';
import { BUNDLED_FONT_FOLDER } from '../testing/data';
import { filesIn, tempFolder } from '../testing/folders';
import { drawnSheet } from '../testing/png-writer';
import { decodeJournal } from './format';
import { Journal } from './journal';

const [DOT, DASH] = [cellOf(['#']), cellOf(['###'])];
const newFolder = () => tempFolder({ 'src_U+0040.png': drawnSheet() });
const journalsIn = (settings) => filesIn(path.join(settings, 'recovery'));

async function start(settingsFolder, startPath = undefined) {
  const backend = createBackend({
    shell: { quit() {} },
    emit() {},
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
  const { font, status } = (await call('currentProject')).project;
  const { notices, leftWork } = await call('recoveryNews');
  return {
    ...backend,
    call,
    leftWork,
    font: new FontDocument(font),
    folder: status.folder,
    said: notices.flatMap(({ text, details }) => [text, ...details]).join(' '),
    async edit(...changes) {
      const { projectId } = (await call('currentProject')).project.status;
      await call('edit', { projectId, stateId: crypto.randomUUID(), changes });
    },
    /** Keeps the window's side of each conflict, and returns their subjects. */
    async merge() {
      const { font: now, stateId } = (await call('currentProject')).project;
      const { projectId } = status;
      const { change } = await call('readOutside', { projectId });
      if (!change) return undefined;
      const { changes, conflicts } = mergeOutsideChange(new FontDocument(now), change);
      await this.edit(...changes);
      await call('acceptOutside', { projectId, changeId: change.id, fromStateId: stateId });
      return conflicts.map(({ subject }) => subject);
    },
  };
}

/** An instance that ended with a dot drawn on A and not saved. */
async function leaveDot() {
  const [settings, folder] = [tempFolder(), newFolder()];
  const first = await start(settings, folder);
  await first.edit(cellChange(0x40, 0x41, DOT));
  await first.close();
  const [[name, bytes]] = Object.entries(journalsIn(settings));
  return { settings, folder, bytes, journalPath: path.join(settings, 'recovery', name) };
}

async function saveFromElsewhere(folder, ...changes) {
  const other = await start(tempFolder(), folder);
  await other.edit(...changes);
  await other.call('save');
}

it('brings back every kind of edit, unsaved, however often the editor ends', async () => {
  const { settings, folder } = await leaveDot();
  const second = await start(settings);
  const sheet = createSheet(0x100, 1, second.font.info.cellSize, 'blue');
  await second.call('save');
  expect(journalsIn(settings)).toEqual({});
  await second.edit(
    { kind: 'sheet', fileName: sheet.fileName, sheet },
    cellChange(0x100, 0x101, DASH),
    { kind: 'advance', codePoint: 0x41, advance: 3 },
    { kind: 'kerning', left: 0x41, right: 0x42, amount: -1 },
    { kind: 'info', info: { ...second.font.info, name: 'Renamed' } },
  );
  const { font } = (await second.call('currentProject')).project;
  await second.close();
  await (await start(settings, folder)).close();
  const last = await start(settings);
  expect(last.font.toData()).toEqual(font);
  expect(last.font.glyphBitmap(0x41)).toEqual(DOT.bitmap);
  expect(last).toMatchObject({ folder, said: 'Recovered your unsaved changes to Renamed.' });
  expect(last.hasUnsavedWork()).toBe(true);
});

it('brings back a change of cell size', async () => {
  const { settings, folder } = await leaveDot();
  const second = await start(settings);
  const cellSize = { width: 8, height: 16 };
  const sheet = createSheet(0x40, 2, cellSize, 'blue');
  await second.edit(
    { kind: 'sheet', fileName: sheet.fileName, sheet: null },
    { kind: 'info', info: { ...second.font.info, cellSize } },
    { kind: 'sheet', fileName: sheet.fileName, sheet },
  );
  await second.close();
  expect(await start(settings)).toMatchObject({ folder, font: { sheets: [sheet] } });
});

it('brings back an untitled font, and an imported one that was never edited', async () => {
  const settings = tempFolder();
  const first = await start(settings, newFolder());
  const abfPath = path.join(tempFolder(), 'font.abf');
  await first.call('exportFont', { formatId: 'abf', path: abfPath, jobId: 'out' });
  await first.call('previewImport', { jobId: 'in', path: abfPath, options: {} });
  const { font } = await first.call('openImported', { previewId: 'in' });
  await first.close();
  const second = await start(settings);
  expect(second.font.toData()).toEqual(font);
  expect([second.folder, second.hasUnsavedWork()]).toEqual([null, true]);

  await second.call('newProject', { name: 'Fresh', cellSize: { width: 6, height: 12 } });
  const sheet = createSheet(0x40, 1, { width: 6, height: 12 }, 'blue');
  await second.edit(
    { kind: 'sheet', fileName: sheet.fileName, sheet },
    cellChange(0x40, 0x41, DOT),
  );
  await second.close();
  const third = await start(settings);
  expect(third.font.glyphBitmap(0x41)).toEqual(DOT.bitmap);
  expect(third.leftWork).toEqual([]);
});

it('says nothing of work whose save had finished', async () => {
  const { settings, folder } = await leaveDot();
  await saveFromElsewhere(folder, cellChange(0x40, 0x41, DOT));
  const next = await start(settings);
  expect([next.said, next.hasUnsavedWork(), journalsIn(settings)]).toEqual(['', false, {}]);
});

it('leaves what has changed on disk for the window to merge, conflicts and all', async () => {
  const { settings, folder } = await leaveDot();
  const { info } = (await start(tempFolder(), folder)).font;
  await saveFromElsewhere(folder, cellChange(0x40, 0x41, DASH), cellChange(0x40, 0x42, DASH), {
    kind: 'info',
    info: { ...info, name: 'Theirs' },
  });
  const next = await start(settings);
  expect([next.folder, next.font.glyphBitmap(0x41)]).toEqual([folder, DOT.bitmap]);
  await expect(next.call('save')).rejects.toThrow('another program');
  expect(await next.merge()).toEqual(['U+0041 A']);
  await next.call('save');
  const { font } = await start(tempFolder(), folder);
  expect([font.glyphBitmap(0x41), font.glyphBitmap(0x42), font.info.name]).toEqual([
    DOT.bitmap,
    DASH.bitmap,
    'Theirs',
  ]);
});

it('remembers a merge: neither its conflicts nor an undone part of it come back', async () => {
  const { settings, folder } = await leaveDot();
  const second = await start(settings);
  const undo = cellChange(
    0x40,
    0x42,
    structuredClone(second.font.cell(second.font.addressOf(0x42))),
  );
  await saveFromElsewhere(folder, cellChange(0x40, 0x41, DASH), cellChange(0x40, 0x42, DASH));
  expect(await second.merge()).toHaveLength(1);
  await second.edit(undo);
  await second.close();
  const third = await start(settings);
  expect(await third.merge()).toBeUndefined();
  await third.call('save');
  const { font } = await start(tempFolder(), folder);
  expect([font.glyphBitmap(0x41), font.glyphBitmap(0x42)]).toEqual([DOT.bitmap, undo.cell.bitmap]);
});

const OTHER = 'src_U+0100.png';
it.each([
  ['the folder has gone', false, (at) => fs.rmSync(at, { recursive: true })],
  ['font.json is damaged', false, (at) => fs.writeFileSync(path.join(at, 'font.json'), '{')],
  ['a sheet is damaged', true, (at) => fs.writeFileSync(path.join(at, OTHER), 'oops')],
  [
    'every sheet has gone',
    true,
    (at) => ['src_U+0040.png', OTHER].forEach((name) => fs.rmSync(path.join(at, name))),
  ],
])('keeps an unedited font as unsaved work if %s', async (_, keepsFolder, spoil) => {
  const [settings, folder] = [tempFolder(), newFolder()];
  fs.writeFileSync(path.join(folder, OTHER), drawnSheet());
  fs.writeFileSync(path.join(folder, 'font.json'), '{"advances":{"U+41":3}}');
  const first = await start(settings, folder);
  spoil(folder);
  // No window asks.
  await vi.waitFor(() => expect(first.hasUnsavedWork()).toBe(true), { timeout: 10_000 });
  await first.close();
  await (await start(settings)).close();
  const next = await start(settings);
  expect(next.font.toData()).toEqual(first.font.toData());
  expect([next.folder, next.hasUnsavedWork()]).toEqual([keepsFolder ? folder : null, true]);
  const copy = tempFolder();
  await next.call('saveAs', { folder: copy });
  expect([next.hasUnsavedWork(), journalsIn(settings)]).toEqual([false, {}]);
  expect((await start(tempFolder(), copy)).font.toData()).toEqual(first.font.toData());
});

it('offers the work when another path is asked for, and leaves a live journal alone', async () => {
  const { settings, folder } = await leaveDot();
  const [one, two] = [await start(settings, newFolder()), await start(settings, newFolder())];
  expect(one.leftWork).toMatchObject([{ folder }]);
  const [{ id }] = two.leftWork;
  expect((await one.call('recoverWork', { id })).status.folder).toBe(folder);
  await expect(two.call('recoverWork', { id })).rejects.toThrow('another window');
  const [liveId] = Object.keys(journalsIn(settings));
  await expect(two.call('discardWork', { id: liveId })).rejects.toThrow('another window');
  expect(await start(settings, folder)).toMatchObject({ said: '', leftWork: [] });
  await one.close();
  await two.call('discardWork', { id: liveId });
  expect(journalsIn(settings)).toEqual({});
});

it.skipIf(process.platform !== 'linux')('tells a live process from a reused id', async () => {
  const { settings, journalPath } = await leaveDot();
  const ticks = fs.readFileSync(`/proc/${process.ppid}/stat`, 'utf8').split(') ')[1].split(' ')[19];
  const named = (start) => path.join(settings, 'recovery', `${process.ppid}-${start}-a.journal`);
  fs.renameSync(journalPath, named(ticks));
  expect((await start(settings)).hasUnsavedWork()).toBe(false);
  fs.renameSync(named(ticks), named(Number(ticks) + 1));
  expect((await start(settings)).hasUnsavedWork()).toBe(true);
});

it.each(['quit', 'openProject'])('discards the journal on %s without saving', async (name) => {
  const { settings, folder } = await leaveDot();
  const next = await start(settings);
  await next.call(name, name === 'quit' ? {} : { path: folder });
  await next.close();
  expect(journalsIn(settings)).toEqual({});
});

it('drops a torn tail wherever it ends, and notices any changed byte', async () => {
  const { settings } = await leaveDot();
  const next = await start(settings);
  const [before] = Object.values(journalsIn(settings));
  await next.edit(cellChange(0x40, 0x41, DASH));
  await next.close();
  const [after] = Object.values(journalsIn(settings));
  const read = (bytes) => {
    const { editedFont, isDamaged } = decodeJournal(bytes);
    return [editedFont.glyphBitmap(0x41), isDamaged];
  };
  expect(read(after)).toEqual([DASH.bitmap, false]);
  expect(read(Buffer.concat([after, Buffer.alloc(99)]))).toEqual([DASH.bitmap, false]);
  expect(after.length - before.length).toBeLessThan(250);
  for (let at = before.length; at < after.length; at++) {
    expect(read(after.subarray(0, at))).toEqual([DOT.bitmap, false]);
    const flipped = Buffer.from(after.map((byte, i) => (i === at ? byte ^ 1 : byte)));
    expect(read(flipped)).toEqual([DOT.bitmap, true]);
  }
});

it.each([
  ['newer Inkgrid', () => Buffer.from('Inkgrid journal 2\nanything')],
  ['could not be recovered', (bytes) => bytes.subarray(0, 150)],
  ['could not be recovered', () => Buffer.alloc(0)],
  ['may be missing', (bytes) => Buffer.concat([bytes, Buffer.alloc(40, 7)])],
])('never deletes a journal of which it says "%s"', async (words, spoil) => {
  const { settings, journalPath, bytes } = await leaveDot();
  fs.writeFileSync(journalPath, spoil(bytes));
  const next = await start(settings);
  expect(next.said).toContain(words);
  await next.call('quit');
  expect(Object.values(journalsIn(settings))).toEqual([spoil(bytes)]);
});

it('says once that the journal cannot be written, and catches up when it can', async () => {
  const settings = tempFolder({ recovery: 'in the way' });
  const first = await start(settings, newFolder());
  const notices = [];
  for (const codePoint of [0x41, 0x42]) {
    await first.edit(cellChange(0x40, codePoint, DOT));
    await first.call('save');
    notices.push(...(await first.call('recoveryNews')).notices);
  }
  expect(notices).toMatchObject([{ details: [expect.stringContaining('in the way')] }]);
  await first.edit(cellChange(0x40, 0x43, DOT));
  expect((await first.call('recoveryNews')).isJournalFailing).toBe(true);
  fs.rmSync(path.join(settings, 'recovery'));
  await first.close();
  expect((await first.call('recoveryNews')).isJournalFailing).toBe(false);
  expect((await start(settings)).font.glyphBitmap(0x43)).toEqual(DOT.bitmap);
});

it('says it again for the next font', async () => {
  const { call, edit } = await start(tempFolder({ recovery: 'in the way' }), newFolder());
  for (let font = 0; font < 2; font++) {
    await edit(cellChange(0x40, 0x41, DOT));
    expect((await call('recoveryNews')).notices).toHaveLength(1);
    await call('openProject', { path: newFolder() });
  }
});

it('compacts a long journal, and writes anew one that was removed', async () => {
  const filePath = path.join(tempFolder(), 'a.journal');
  const sheet = createSheet(0, 256, { width: 6, height: 12 }, 'none');
  const onWrite = vi.fn();
  const label = () => ({ name: 'Test', folder: null });
  const journal = new Journal(filePath, fontOf().toData(), label, onWrite);
  await journal.ready;
  for (let count = 0; count < 20; count++) {
    journal.record([{ kind: 'sheet', fileName: sheet.fileName, sheet }]);
    expect(fs.statSync(filePath).size).toBeLessThan(6 * sheet.pixels.length);
  }
  fs.rmSync(filePath);
  journal.record([cellChange(0, 0x41, DOT)]);
  await journal.close();
  expect(decodeJournal(fs.readFileSync(filePath)).editedFont.glyphBitmap(0x41)).toEqual(DOT.bitmap);
  expect(onWrite.mock.calls.flat()).toEqual([]);
});
