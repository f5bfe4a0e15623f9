import { UserError } from '../errors';
import type { Format, FormatOption } from './entry';
import type { OptionValues } from './writer';

/** As typed, stored or sent: a number may still be text. */
export type RawOptions = Readonly<Record<string, string | number | boolean | undefined>>;

/** What an option accepts, to follow "must be". */
export function describeValues(option: FormatOption): string {
  switch (option.kind) {
    case 'number':
      return `a ${option.isWhole ? 'whole ' : ''}number from ${option.min} to ${option.max}`;
    case 'choice':
      return `one of ${option.choices.join(', ')}`;
    case 'text':
      return 'text';
    case 'switch':
      return 'true or false';
  }
}

function parseValue(option: FormatOption, raw: RawOptions[string]): RawOptions[string] {
  switch (option.kind) {
    case 'number': {
      const value = typeof raw === 'string' && raw.trim() !== '' ? Number(raw) : raw;
      if (typeof value !== 'number' || (option.isWhole && !Number.isInteger(value)))
        return undefined;
      return value >= option.min && value <= option.max ? value : undefined;
    }
    case 'choice':
      return option.choices.find((choice) => choice === String(raw));
    case 'text':
      return typeof raw === 'string' ? raw : undefined;
    case 'switch':
      return typeof raw === 'boolean' ? raw : undefined;
  }
}

function defaultOf(option: FormatOption): RawOptions[string] {
  if (option.kind === 'switch') return false;
  return option.kind === 'text' ? undefined : option.default;
}

/** Checks each value against the format's entry, and fills in the defaults. */
export function resolveOptions({ label, writing }: Format, raw: RawOptions): OptionValues {
  const options = writing?.options ?? [];
  for (const [id, value] of Object.entries(raw)) {
    if (value !== undefined && !options.some((option) => option.id === id))
      throw new UserError(`${label} has no option "${id}".`);
  }
  const values: Record<string, string | number | boolean> = {};
  for (const option of options) {
    const given = raw[option.id];
    const value = given === undefined ? defaultOf(option) : parseValue(option, given);
    if (value !== undefined) values[option.id] = value;
    else if (given !== undefined) {
      throw new UserError(
        `The option "${option.id}" must be ${describeValues(option)}, not "${given}".`,
      );
    }
  }
  return values;
}

/** Whether a format's option, such as `bold-font`, holds the path of a further font. */
export function namesFont(optionId: string): boolean {
  return optionId.endsWith('-font');
}
