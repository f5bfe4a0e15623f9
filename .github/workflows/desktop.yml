# What needs Electron's runtime or another system. The rest is .ci/run.
name: Desktop

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  e2e:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    env:
      # Runners lack the Io sheets and the Debian tools. Under CI=true those specs fail, not skip.
      CI: 'false'
      INKGRID_TEST_SANDBOX: 'true'
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          cache: npm
      - run: node scripts/install.js
      - run: npm run build
      - name: Download Electron's runtime
        run: node node_modules/electron/install.js
      - name: Find or install Chromium
        run: node scripts/chromium.js
      # One worker, since all windows share the system's clipboard and focus.
      - name: Test on Electron, under Xvfb
        if: runner.os == 'Linux'
        run: |
          # Ubuntu forbids the user namespaces that Chromium's sandbox is made of.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --auto-servernum --server-args='-screen 0 1920x1200x24' \
            npx playwright test --project=electron --workers=1
      - name: Test on Electron
        if: runner.os != 'Linux'
        run: npx playwright test --project=electron --workers=1
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ runner.os }}
          path: test-results

  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      # There is no signing certificate to look for.
      CSC_IDENTITY_AUTO_DISCOVERY: 'false'
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          cache: npm
      - run: node scripts/install.js
      - run: npm run dist
      - uses: actions/upload-artifact@v4
        with:
          name: inkgrid-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.deb
            release/*.dmg
            release/*.exe
