import { expect, test, vi } from 'vitest';
import { PreviewFeed } from './preview-feed';

const settle = () => new Promise((resolve) => setTimeout(resolve));
const frameOf = (usedIds, sentIds) => ({
  scenes: [{ layers: [{ quads: usedIds.map((rasterId) => ({ rasterId })) }] }],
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
  sent[0].resolve(frameOf([1, 2], [1, 2]));
  await settle();
  expect(sent[1]).toMatchObject({ views: ['c'], heldRasterIds: [1, 2] });

  feed.watch(viewer, 'd');
  sent[1].reject('lost');
  await settle();
  expect(reportFailure).toHaveBeenCalledWith('lost');
  sent[2].resolve(frameOf([2, 3], [3]));
  await settle();
  const [picture, view] = viewer.mock.lastCall;
  expect([view, ...picture.rasters.keys()]).toEqual(['d', 2, 3]);
  expect(sent).toHaveLength(3);
});
