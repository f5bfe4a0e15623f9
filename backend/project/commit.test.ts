import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { UserError } from '../../core/errors';
import { createSheet } from '../../core/sheets/sheet';
import { cellChange, cellOf } from '../../core/testing/fonts';
import { tempFolder } from '../testing/folders';
import { BLACK, writePng } from '../testing/png-writer';
import { sha256Of } from './commit-record';
import { loadProject } from './load';
import { saveProject, saveProjectAs } from './save';
import { saveFoldersIn } from './save-folders';
import { failure, interceptFiles, isWriting } from './testing/faults';

const [EDITED, REMOVED, ADDED] = ['src_U+0040.png', 'src_U+0100.png', 'src_U+0200.png'];
const BLANK = writePng(6, 12, () => BLACK);
const FILES = {
  [`src/${EDITED}`]: BLANK,
  [`src/${REMOVED}`]: BLANK,
  'font.json': '{"name":"Old"}',
};
const DEAD_SAVE = '.inkgrid-save-00000000-1-0-0-0';

/** Every file and folder, hidden ones too. */
const treeOf = (folder) =>
  Object.fromEntries(
    fs.readdirSync(folder, { recursive: true }).map((name) => {
      const entry = path.join(folder, name);
      return [name, fs.statSync(entry).isFile() && fs.readFileSync(entry, 'latin1')];
    }),
  );

/** What a reader sees, or null where there is no font. */
const seenIn = (folder) =>
  loadProject(folder).then(
    ({ stored, fileProblems }) =>
      JSON.stringify([stored.info, [...stored.sheetBytes], fileProblems]),
    (error) => {
      expect(error.message).toMatch(/no sheet named|did not finish/);
      return null;
    },
  );

async function intercepting(before, action) {
  const stop = interceptFiles(before);
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return error;
  } finally {
    stop();
  }
}

const seenReadOnly = (folder) =>
  intercepting(
    (name) => {
      if (isWriting(name)) throw failure('EROFS');
    },
    () => seenIn(folder),
  );

/** A save that changes a sheet and font.json, adds a sheet and removes one. */
async function prepare(kind = 'Save', source = tempFolder(FILES)) {
  const { font, stored } = await loadProject(source);
  font.apply([
    cellChange(0x40, 0x40, cellOf(['#'])),
    { kind: 'sheet', fileName: REMOVED, sheet: null },
    { kind: 'sheet', fileName: ADDED, sheet: createSheet(0x200, 1, font.info.cellSize, 'blue') },
    { kind: 'info', info: { ...font.info, name: 'New' } },
  ]);
  const edited = new Set([EDITED, ADDED]);
  if (kind === 'Save') return { folder: source, save: () => saveProject(font, stored, edited) };
  const folder = tempFolder();
  return { folder, save: () => saveProjectAs(font, folder, stored, edited) };
}

async function outcomesOf(kind) {
  const { folder, save } = await prepare(kind);
  const old = [await seenIn(folder), treeOf(folder)];
  const steps = [];
  await intercepting((name) => steps.push(name), save);
  return { old, saved: [await seenIn(folder), treeOf(folder)], steps };
}

/** Nothing reaches the disk from the first operation that `isFatal` picks. */
function crashAt(isFatal) {
  let isDead = false;
  return (name, args) => {
    if ((isDead ||= isFatal(name, args))) throw failure('EIO');
  };
}

/** With every file in place, but the record still standing. */
async function crashedProject(source) {
  const { folder, save } = await prepare('Save', source);
  const old = [await seenIn(folder), treeOf(folder)];
  await intercepting(
    crashAt((name, [from]) => name === 'renameSync' && from.endsWith('record.json')),
    save,
  );
  expect(fs.readFileSync(path.join(folder, 'font.json'), 'utf8')).toContain('New');
  return { folder, old, save, saveFolder: saveFoldersIn(path.join(folder, 'src'))[0] };
}

it.each(['Save', 'Save As'])(
  '%s is all or nothing when any one operation fails',
  async (kind) => {
    const { old, saved, steps } = await outcomesOf(kind);
    let refusals = 0;
    for (const step of steps.keys()) {
      const { folder, save } = await prepare(kind);
      let count = 0;
      const result = await intercepting(() => {
        if (count++ === step) throw failure('ENOSPC');
      }, save);
      if (result instanceof UserError) {
        refusals++;
        expect(result.message).toContain('the disk is full');
        expect(treeOf(folder)).toMatchObject(old[1]);
        await intercepting(() => undefined, save);
      }
      expect([await seenIn(folder), treeOf(folder)], `${step} ${steps[step]}`).toEqual(saved);
    }
    expect(refusals).toBeGreaterThan(steps.length / 2);
  },
  60_000,
);

it.each(['Save', 'Save As'])(
  '%s is all or nothing after a crash at any operation',
  async (kind) => {
    const { old, saved, steps } = await outcomesOf(kind);
    const commitStep = steps.lastIndexOf('renameSync');
    for (const step of [...steps.keys()].filter((each) => isWriting(steps[each]))) {
      const { folder, save } = await prepare(kind);
      let count = 0;
      const result = await intercepting(
        crashAt(() => count++ === step),
        save,
      );
      const expected = step > commitStep ? saved : old;
      expect(result instanceof UserError).toBe(expected === old);
      expect(await seenReadOnly(folder), `${step} ${steps[step]}`).toEqual(expected[0]);
      const seen = await intercepting(
        () => undefined,
        () => seenIn(folder),
      );
      expect([seen, treeOf(folder)], `${step} ${steps[step]}`).toEqual(expected);
    }
  },
  60_000,
);

it('survives a second crash at any point of the undoing', async () => {
  for (let step = 0, count = Infinity; count > step; step++) {
    const { folder, old } = await crashedProject();
    count = 0;
    const crash = crashAt(() => count++ === step);
    const seen = await intercepting(
      (name) => isWriting(name) && crash(),
      () => seenIn(folder),
    );
    expect(seen).toEqual(old[0]);
    expect([await seenIn(folder), treeOf(folder)]).toEqual(old);
  }
}, 60_000);

it('flushes the copies before the record, the record before the files, and those before it goes', async () => {
  const { folder, save } = await prepare();
  const log = [];
  let opened;
  const short = (file) =>
    path.relative(folder, file).replace(/.*\.inkgrid-save[^/]*/, 'work') || '.';
  await intercepting((name, [first, second]) => {
    if (name === 'openSync') opened = first;
    if (name === 'fsyncSync') log.push(short(opened));
    if (name === 'renameSync') log.push(`>${short(second)}`);
    if (name === 'rmSync') log.push(`-${short(first)}`);
  }, save);
  expect(log.join(' ').replaceAll('work/', '')).toBe(
    '0.old 0.new 1.new 2.old 2.new 3.old record.json.off work src >record.json work ' +
      `>src/${EDITED} >src/${ADDED} >font.json -src/${REMOVED} src . >record.json.off work -work`,
  );
});

it('reads again when a save lands between two of its reads', async () => {
  const { saved } = await outcomesOf('Save');
  const { folder, save } = await prepare();
  let pending = save;
  const seen = await intercepting(
    (name, [file]) => {
      if (name !== 'readFileSync' || !String(file).endsWith(EDITED)) return;
      pending?.();
      pending = undefined;
    },
    () => seenIn(folder),
  );
  expect(seen).toEqual(saved[0]);
});

it('neither undoes nor joins the save of a live process, until it dies', async () => {
  const { folder, old, save, saveFolder } = await crashedProject();
  const saver = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
  onTestFinished(() => saver.kill());
  fs.renameSync(saveFolder, saveFolder.replace(/-\d+-\d+(-\d+-\w+)$/, `-${saver.pid}-0$1`));
  const midway = treeOf(folder);
  expect(await seenIn(folder)).toEqual(old[0]);
  expect(save).toThrow('another Inkgrid is saving there');
  expect(treeOf(folder)).toEqual(midway);
  saver.kill('SIGKILL');
  await once(saver, 'exit');
  expect([await seenIn(folder), treeOf(folder)]).toEqual(old);
}, 30_000);

it('keeps what another program wrote after the crash', async () => {
  const { folder, old } = await crashedProject();
  fs.writeFileSync(path.join(folder, 'font.json'), '{"name":"Theirs"}');
  await loadProject(folder);
  expect(treeOf(folder)).toEqual({ ...old[1], 'font.json': '{"name":"Theirs"}' });
});

it('saves through a link, but never follows one for a record that it finds', async () => {
  const source = tempFolder(FILES);
  const outside = tempFolder({ 'linked.png': BLANK });
  fs.rmSync(path.join(source, 'src', EDITED));
  fs.symlinkSync(path.join(outside, 'linked.png'), path.join(source, 'src', EDITED));
  const { folder, old } = await crashedProject(source);
  const outsideBefore = treeOf(outside);
  expect(outsideBefore['linked.png']).not.toBe(old[1][`src/${EDITED}`]);
  expect([await seenIn(folder), treeOf(folder)]).toEqual(old);
  expect(treeOf(outside)).toEqual(outsideBefore);
});

const recordOf = (name, version = 1) =>
  JSON.stringify({
    version,
    files: [{ name, existed: true, sha256: sha256Of(Buffer.from('{}')) }],
  });

it.each([
  [recordOf('../font.json'), 'damaged'],
  [recordOf(`../${EDITED}`), 'damaged'],
  [recordOf('notes.txt'), 'damaged'],
  ['{"version":1,"files":[null]}', 'damaged'],
  ['{"vers', 'damaged'],
  [recordOf(EDITED, 2), 'newer Inkgrid'],
])('touches nothing for the record %s', async (record, cause) => {
  const root = tempFolder({
    'font.json': '{}',
    [EDITED]: '{}',
    'font/notes.txt': '{}',
    [`font/${EDITED}`]: BLANK,
    [`font/${DEAD_SAVE}/record.json`]: record,
    [`font/${DEAD_SAVE}/0.old`]: 'planted',
  });
  fs.utimesSync(path.join(root, 'font', DEAD_SAVE), 0, 0);
  const before = treeOf(root);
  await expect(loadProject(path.join(root, 'font'))).rejects.toThrow(cause);
  expect(treeOf(root)).toEqual(before);
});

it.each([
  ['font.json', FILES],
  ['src/font.json', { ...FILES, 'font.json': null }],
  ['src/Font.JSON', { ...FILES, 'font.json': null }],
  ['font.json', { ...FILES, 'font.json': null }],
])('neither overwrites nor hides a newer or damaged %s that appears later', async (name, files) => {
  for (const text of ['{"version":2}', '<<<<<<< HEAD']) {
    const source = tempFolder(Object.fromEntries(Object.entries(files).filter(([, each]) => each)));
    const { folder, save } = await prepare('Save', source);
    fs.writeFileSync(path.join(folder, name), text);
    const before = treeOf(folder);
    expect(save).toThrow(`${name}: `);
    expect(treeOf(folder)).toEqual(before);
  }
});
