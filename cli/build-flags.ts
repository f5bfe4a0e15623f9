import type { Command } from 'commander';

export function addBuildCommand(program: Command): void {
  program
    .command('build')
    .description('build many fonts and targets from one file')
    .argument(
      '[fonts.toml]',
      'the build file, or its folder (default: in $FONTS_DIR, else here, else in fonts/)',
    )
    .option('--watch', 'keep running, and rebuild what changes')
    .action(async (file, options) => (await import('./commands/build')).build(file, options));
}
