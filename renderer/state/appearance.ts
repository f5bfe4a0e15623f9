import { createPreferences } from './preferences';

export const THEMES = ['system', 'light', 'dark'] as const;

interface Appearance {
  readonly theme: (typeof THEMES)[number];
  readonly browserPx: number;
  readonly inspectorPx: number;
  readonly previewsPx: number;
}

export const useAppearance = createPreferences<Appearance>(
  'appearance',
  { theme: 'system', browserPx: 344, inspectorPx: 264, previewsPx: 220 },
  { theme: THEMES },
);
