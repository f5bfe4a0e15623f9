// The flags of `inkgrid export` that come from the format table, which other commands do not load.
import { type Command, Option } from 'commander';
import type { FormatOption } from '../core/formats/entry';
import { describeValues } from '../core/formats/options';
import { FORMATS } from '../core/formats/table';

const VALUE_NAMES = { number: ' <N>', choice: ' <CHOICE>', text: ' <TEXT>', switch: '' };

function describeOption(option: FormatOption): string {
  const hasValues = option.kind === 'number' || option.kind === 'choice';
  if (!hasValues) return option.label;
  const fallback = option.default === undefined ? '' : ` (default: ${option.default})`;
  return `${option.label}, ${describeValues(option)}${fallback}`;
}

export function addFormatFlags(command: Command): void {
  const formats = FORMATS.filter(({ writing }) => writing);
  const uses = formats.flatMap(({ id, writing }) =>
    (writing?.options ?? []).map((option) => ({ formatId: id, option })),
  );
  command.options.find(({ long }) => long === '--format')?.choices(formats.map(({ id }) => id));
  command.optionsGroup('Options of some formats:');
  for (const id of new Set(uses.map(({ option }) => option.id))) {
    const sharing = uses.filter(({ option }) => option.id === id);
    const help = [...new Set(sharing.map(({ option }) => describeOption(option)))].map((text) => {
      const users = sharing.filter(({ option }) => describeOption(option) === text);
      return `${users.map(({ formatId }) => formatId).join(', ')}: ${text}`;
    });
    const common = command.options.find(({ long }) => long === `--${id}`);
    if (common) common.description += `\n${help.join('\n')}`;
    else
      command.addOption(
        new Option(`--${id}${VALUE_NAMES[sharing[0].option.kind]}`, help.join('\n')),
      );
  }
  command.addOption(new Option('--single-thread', 'pbf: render on one thread'));
  const lines = formats.map(
    ({ id, label, purpose, writing }) =>
      `  ${id.padEnd(8)}${label}, a ${writing?.output}. ${purpose}`,
  );
  command.addHelpText('after', `\nFormats:\n${lines.join('\n')}`);
}
