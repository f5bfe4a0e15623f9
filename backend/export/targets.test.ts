import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { Preferences } from '../preferences';
import { tempCopy, tempFolder } from '../testing/folders';
import { ExportTargets } from './targets';

const targetIn = (folder) => ({
  formatId: 'bdf',
  path: path.join(folder, 'a.bdf'),
  subset: { ranges: '41' },
  options: {},
});

it('travels with the project, but its approval does not, nor does it survive a link', () => {
  const [folder, preferences] = [tempFolder(), new Preferences(tempFolder())];
  const listIn = (each) => new ExportTargets(each, preferences).list().targets;
  new ExportTargets(folder, preferences).remember(targetIn(folder));
  expect(listIn(folder)).toMatchObject([{ ...targetIn(folder), isApproved: true }]);
  const copy = tempCopy(folder);
  expect(listIn(copy)).toMatchObject([{ ...targetIn(copy), isApproved: false }]);
  fs.symlinkSync(path.join(tempFolder({ notes: '' }), 'notes'), targetIn(folder).path);
  expect(listIn(folder)).toMatchObject([
    { isApproved: false, realPath: expect.stringMatching(/notes$/) },
  ]);
});

it('comes back with a folder that had gone', () => {
  const [folder, preferences] = [tempFolder(), new Preferences(tempFolder())];
  const targets = new ExportTargets(folder, preferences);
  targets.remember(targetIn(folder));
  fs.rmSync(folder, { recursive: true });
  expect(targets.list().targets).toHaveLength(1);
  fs.mkdirSync(folder);
  targets.moveTo(folder);
  expect(new ExportTargets(folder, preferences).list().targets).toMatchObject([targetIn(folder)]);
});

it.each(['{', '{"version":2,"targets":[]}', '{"version":1,"targets":[{}]}'])(
  'leaves %s as it is',
  (text) => {
    const folder = tempFolder({ 'exports.json': text });
    const targets = new ExportTargets(folder, new Preferences(tempFolder()));
    expect(targets.remember(targetIn(folder))).toMatch(/^Cannot read .*exports\.json/);
    expect(targets.list().targets).toHaveLength(1);
    expect(fs.readFileSync(path.join(folder, 'exports.json'), 'utf8')).toBe(text);
  },
);
