import { expect, it } from 'vitest';
import { tempFolder } from '../testing/folders';
import { runKills } from './testing/kills';

it('loses nothing to real kills while editing and saving', async () => {
  const { kills, withOldEdits } = await runKills(tempFolder(), 6);
  expect(kills).toBe(6);
  expect(withOldEdits).toBeGreaterThan(0);
});
