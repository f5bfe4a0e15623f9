import { expect, test, vi } from 'vitest';
import { PreviewFeed } from './preview-feed';

const settle = () => new Promise((resolve) => setTimeout(resolve));
const frameOf = (usedIds, sentIds) => ({
  scenes: [{ quads: usedIds.map((rasterId) => ({ rasterId })) }],
  rasters: sentIds.map((id) => ({ id })),
});

test('one request is in flight, the latest follows it, and a failure does not stop the feed', async () => {
  const sent = [];
  const [show, reportFailure] = [vi.fn(), vi.fn()];
  const feed = new PreviewFeed(
    (request) => new Promise((resolve, reject) => sent.push({ ...request, resolve, reject })),
    show,
    reportFailure,
  );
  for (const text of ['a', 'b', 'c']) feed.request({ text, views: [] });
  expect(sent).toHaveLength(1);
  sent[0].resolve(frameOf([1, 2], [1, 2]));
  await settle();
  expect(sent[1]).toMatchObject({ text: 'c', heldRasterIds: [1, 2] });

  feed.request({ text: 'd', views: [] });
  sent[1].reject('lost');
  await settle();
  expect(reportFailure).toHaveBeenCalledWith('lost');
  sent[2].resolve(frameOf([2, 3], [3]));
  await settle();
  const [[picture], request] = show.mock.lastCall;
  expect([request.text, ...picture.rasters.keys()]).toEqual(['d', 2, 3]);
  expect(sent).toHaveLength(3);
});
