import type { RawOptions } from '../../core/formats/options';

/** Whether a format's option, such as `bold-font`, holds the path of a further font. */
export function namesFont(optionId: string): boolean {
  return optionId.endsWith('-font');
}

export function fontOptionsOf(options: RawOptions): [id: string, fontPath: string][] {
  return Object.entries(options).filter(
    (entry): entry is [string, string] => namesFont(entry[0]) && typeof entry[1] === 'string',
  );
}
