import type { Command } from './command';

export const spacingCommands: readonly Command[] = [];
