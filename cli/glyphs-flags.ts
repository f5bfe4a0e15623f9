import { type Command, Option } from 'commander';

function addOutputFlags(command: Command): Command {
  return command
    .option('-o, --output-directory <FOLDER>', 'the folder to write into', 'output')
    .addOption(
      new Option('-t, --tar', 'write a tar archive to standard output').conflicts(
        'outputDirectory',
      ),
    )
    .option('--no-families', 'do not write font_families.json')
    .option('--no-index', 'do not write index.json')
    .option('--single-thread', 'render on one thread');
}

export function addGlyphsCommand(program: Command): void {
  const glyphs = program
    .command('glyphs')
    .description('make glyph sets for MapLibre and Mapbox GL');

  addOutputFlags(glyphs.command('recurse'))
    .description('convert every font and project in some folders')
    .argument('<INPUT...>', 'folders to search, fonts, or a fonts.json')
    .action(async (paths, options) => (await import('./commands/glyphs')).recurse(paths, options));

  addOutputFlags(glyphs.command('merge'))
    .description('convert the given fonts; those of one face merge, and the first wins')
    .argument('<FONT...>', 'font files or project folders')
    .action(async (paths, options) => (await import('./commands/glyphs')).merge(paths, options));

  glyphs
    .command('debug')
    .description("list the metrics in one font's .pbf files")
    .argument('<FOLDER>', 'the folder that holds 0-255.pbf')
    .addOption(new Option('-f, --format <F>', 'the format').choices(['csv', 'tsv']).default('csv'))
    .action(async (folder, options) =>
      (await import('./commands/glyphs-debug')).debug(folder, options),
    );
}
