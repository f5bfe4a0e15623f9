import { defineConfig } from 'vitest/config';

/** These replace modules or globals, so each needs a process of its own. */
const MOCKING = [
  'backend/limits.test.ts',
  'backend/project/save.test.ts',
  'backend/testing/needs.test.ts',
  'core/editing/draft.test.ts',
  'renderer/commands/menus.test.ts',
];

export default defineConfig({
  test: {
    testTimeout: 60_000,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'isolated', include: MOCKING } },
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['{core,backend,cli,electron,renderer}/**/*.test.{ts,tsx}'],
          exclude: MOCKING,
          // Loading every module again for each file takes as long as the tests.
          isolate: false,
        },
      },
    ],
  },
});
