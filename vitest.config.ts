import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{core,backend,cli,electron,renderer}/**/*.test.{ts,tsx}'],
    testTimeout: 30_000,
  },
});
