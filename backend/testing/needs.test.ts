import { afterEach, expect, it, vi } from 'vitest';
import { lacksTool } from './needs';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

it('skips aloud for a missing tool, and fails instead under CI', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.stubEnv('CI', '');
  expect([lacksTool('node'), lacksTool('no-such-tool')]).toEqual([false, true]);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('no-such-tool'));
  vi.stubEnv('CI', 'true');
  expect(() => lacksTool('no-such-tool')).toThrow('no-such-tool');
});
