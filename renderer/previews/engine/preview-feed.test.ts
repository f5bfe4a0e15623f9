import { expect, test, vi } from 'vitest';
import { patchBetween } from '../../../core/preview/scene-patch';
import { PreviewFeed } from './preview-feed';

const settle = () => new Promise((resolve) => setTimeout(resolve));
const sceneOf = (ids) => ({
  layers: [{ quads: ids.map((rasterId) => ({ rasterId })) }],
  letters: [],
});
const frameOf = (id, usedIds, sentIds, heldIds = []) => ({
  id,
  patches: [patchBetween(sceneOf(heldIds), sceneOf(usedIds))],
  rasters: sentIds.map((id) => ({ id })),
});

test('one request is in flight, the latest follows it, and a failure does not stop the feed', async () => {
  const sent = [];
  const [viewer, reportFailure] = [vi.fn(), vi.fn()];
  const feed = new PreviewFeed(
    (request) => new Promise((resolve, reject) => sent.push({ ...request, resolve, reject })),
    reportFailure,
  );
  for (const view of ['a', 'b', 'c']) {
    feed.watch(viewer, view);
    await settle();
  }
  expect(sent).toHaveLength(1);
  sent[0].resolve(frameOf(7, [1, 2], [1, 2]));
  await settle();
  expect(sent[1]).toMatchObject({ views: ['c'], heldFrameId: 7 });

  feed.watch(viewer, 'd');
  sent[1].reject('lost');
  await settle();
  expect(reportFailure).toHaveBeenCalledWith('lost');
  sent[2].resolve(frameOf(8, [3, 2], [3], [1, 2]));
  await settle();
  const [picture, view] = viewer.mock.lastCall;
  expect([view, ...picture.rasters.keys()]).toEqual(['d', 2, 3]);
  expect(picture.scene).toEqual(sceneOf([3, 2]));
  expect(sent).toHaveLength(3);
});
