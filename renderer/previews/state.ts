import { create } from 'zustand';
import { MAX_SAMPLE_LENGTH } from '../../core/preview/limits';
import { PREVIEW_MODES, type PreviewMode } from '../../core/preview/settings';
import { createStore } from '../state/live';
import { createPreferences } from '../state/preferences';
import type { PictureReport } from './engine/live-picture';
import { DEFAULT_OPTIONS, type ModeChoice, type Options, soundOptions } from './options';
import type { Sample } from './samples';

const useStoredOptions = createPreferences('previews', DEFAULT_OPTIONS);
const soundByStored = new WeakMap<Options, Options>();

function sound(stored: Options): Options {
  const options = soundByStored.get(stored) ?? soundOptions(stored);
  soundByStored.set(stored, options);
  return options;
}

export function currentOptions(): Options {
  return sound(useStoredOptions.getState());
}

export function useOptions(): Options {
  return useStoredOptions(sound);
}

export function setOptions(changed: Partial<Options>): void {
  useStoredOptions.setState(changed);
}

/** A scene remembers its own mode. The OLED has none to choose: it is one-bit. */
export function modeChoiceOf(options: Options): ModeChoice {
  return options.scene === 'oled' ? 'pixel' : options[`${options.scene}Mode`];
}

export interface Pane {
  readonly id: PreviewMode | 'compared';
  readonly mode: PreviewMode;
}

export function panesOf(options: Options): Pane[] {
  const choice = modeChoiceOf(options);
  const panes: Pane[] = (choice === 'all' ? PREVIEW_MODES : [choice]).map((mode) => ({
    id: mode,
    mode,
  }));
  if (options.comparedPath) panes.push({ id: 'compared', mode: choice === 'all' ? 'aa' : choice });
  return panes;
}

export const usePanel = createStore({
  areOptionsOpen: false,
  /** The pane last clicked, which the command saves. */
  activePane: 'pixel' as Pane['id'],
});

/** Not a store that commands follow, since scrolling changes it. */
export const useReports = create<Partial<Record<Pane['id'], PictureReport>>>(() => ({}));

const useStoredSamples = createPreferences('previewSamples', { samples: [] as unknown[] });

export function ownSamples(): Sample[] {
  return useStoredSamples.getState().samples.flatMap((stored) => {
    const { name, text, isMarkup } = (stored ?? {}) as Record<string, unknown>;
    if (typeof name !== 'string' || typeof text !== 'string' || !name) return [];
    return { name, text: text.slice(0, MAX_SAMPLE_LENGTH), isMarkup: isMarkup === true };
  });
}

export function setOwnSamples(samples: Sample[]): void {
  useStoredSamples.setState({ samples });
}
