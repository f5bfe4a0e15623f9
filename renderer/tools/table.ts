import { eraser, fill, pencil, shapeTools } from './drawing';
import { marquee } from './marquee';
import type { Tool } from './tool';

export const TOOLS: readonly Tool[] = [pencil, eraser, ...shapeTools, fill, marquee];
