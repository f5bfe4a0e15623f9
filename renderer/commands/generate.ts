import type { Command } from './command';

export const generateCommands: readonly Command[] = [];
