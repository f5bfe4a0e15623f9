import { defineConfig } from '@playwright/test';
import { findRuntime, hasDisplay } from './cli/desktop-runtime';
import type { ShellOptions } from './e2e/support';
import { CHROMIUM_ARGS } from './scripts/chromium-args.js';
import { findChromium } from './scripts/chromium.js';

export default defineConfig<ShellOptions>({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  // A pass at the second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    viewport: { width: 1280, height: 800 },
    actionTimeout: 15_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: CHROMIUM_ARGS },
  },
  projects: [
    { name: 'browser', use: { shell: 'browser' }, grepInvert: /@desktop|@stand-in/ },
    {
      name: 'electron-stand-in',
      use: { shell: 'electron-stand-in' },
      grep: /@shells|@desktop|@stand-in/,
    },
    ...(findRuntime() && hasDisplay()
      ? [
          {
            name: 'electron',
            use: { shell: 'electron' as const },
            grepInvert: /@browser|@stand-in/,
          },
        ]
      : []),
  ],
});
