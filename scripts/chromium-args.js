// How the tests and benchmarks start Chromium.

/**
 * Every window loads the address bar's popups as web pages, even when headless. That takes more CPU
 * than the editor does to start.
 */
const BROWSER_PAGES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'InitialWebUI',
  'WebUIReloadButton',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
];

/** Our switch replaces Playwright's, so it repeats those that keep a browser quiet and steady. */
const PLAYWRIGHT_DEFAULTS = [
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'LensOverlay',
  'MediaRouter',
  'PaintHolding',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'TcpPortRandomizationWin',
  'OptimizationHints',
  'NetworkTimeServiceQuerying',
  'AimEnabled',
  'PreconnectToSearch',
];

export const CHROMIUM_ARGS = [
  '--disable-quic',
  `--disable-features=${[...BROWSER_PAGES, ...PLAYWRIGHT_DEFAULTS].join()}`,
];
