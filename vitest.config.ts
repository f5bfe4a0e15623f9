import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{core,backend,cli,electron,renderer}/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
  },
});
