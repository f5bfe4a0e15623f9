import { expect, it } from 'vitest';
import { tempFolder } from '../testing/folders';
import { runKills } from './testing/kills';
import { runRaces } from './testing/races';

it('loses nothing to real kills while editing and saving', async () => {
  const { kills, withOldEdits } = await runKills(tempFolder(), 6);
  expect(kills).toBe(6);
  expect(withOldEdits).toBeGreaterThan(0);
});

it('loses nothing when two editors race to save, and are killed saving or merging', async () => {
  const { refusals, killedSaving } = await runRaces(tempFolder(), 6);
  expect(refusals).toBeGreaterThanOrEqual(5);
  expect(killedSaving).toBe(1);
});
