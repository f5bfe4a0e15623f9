import { expect, it } from 'vitest';
import { UserError } from '../../core/errors';
import { loadProject } from '../project/load';
import { BUNDLED_FONT_FOLDER } from '../testing/data';
import { runJob, runOnThread } from './run-job';

it('reports progress, stops when cancelled, and goes on to answer as it does in place', async () => {
  const font = (await loadProject(BUNDLED_FONT_FOLDER)).font.toData();
  const controller = new AbortController();
  const controls = {
    signal: controller.signal,
    onProgress: () => controller.abort(new Error('Stop')),
  };
  await expect(runOnThread('export', { font, formatId: 'msdf' }, controls)).rejects.toThrow('Stop');
  await expect(runOnThread('export', { font, formatId: 'none' }, {})).rejects.toThrow(UserError);
  const request = { font, formatId: 'abf', subset: { ranges: '41' } };
  expect(await runOnThread('export', request, {})).toEqual(await runJob('export', request));
});
