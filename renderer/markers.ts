import { Check, Circle, type LucideIcon, Slash, X } from 'lucide-react';
import type { Marker } from '../core/sheets/sheet';

interface MarkerStyle {
  readonly meaning: string;
  readonly commandLabel: string;
  readonly shortcut: string;
  /** Red and green look alike to many people, so each marker has a symbol as well as a colour. */
  readonly icon: LucideIcon;
  readonly fill: string;
  readonly symbolColor: string;
}

export const PAPER_COLOR = '#0b0c0e';
export const INK_COLOR = '#ffffff';
export const ACCENT_COLOR = '#f0a030';

export const MARKER_STYLES: Record<Marker, MarkerStyle> = {
  none: {
    meaning: 'Glyph',
    commandLabel: 'No Marker',
    shortcut: '0',
    icon: Check,
    fill: PAPER_COLOR,
    symbolColor: INK_COLOR,
  },
  red: {
    meaning: 'Empty code point',
    commandLabel: 'Mark Red: Empty Code Point',
    shortcut: '1',
    icon: X,
    fill: '#4a1a1c',
    symbolColor: '#d9615f',
  },
  green: {
    meaning: 'Unrepresentable',
    commandLabel: 'Mark Green: Unrepresentable',
    shortcut: '2',
    icon: Slash,
    fill: '#14341f',
    symbolColor: '#47a568',
  },
  blue: {
    meaning: 'To do',
    commandLabel: 'Mark Blue: To Do',
    shortcut: '3',
    icon: Circle,
    fill: '#16294d',
    symbolColor: '#5f8fe0',
  },
};
