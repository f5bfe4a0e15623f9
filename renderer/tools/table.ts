import { eraser, pencil } from './pencil';
import type { Tool } from './tool';

export const TOOLS: readonly Tool[] = [pencil, eraser];
