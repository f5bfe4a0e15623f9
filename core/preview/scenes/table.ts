import type { SceneName } from '../settings';
import type { StageBuilder } from '../stage';
import { mapStage } from './map';
import { oledStage } from './oled';
import { terminalStage } from './terminal';

export const SCENES: Record<Exclude<SceneName, 'text'>, StageBuilder> = {
  oled: oledStage,
  terminal: terminalStage,
  map: mapStage,
};
