import type { Command } from './command';

export const proofreadCommands: readonly Command[] = [];
