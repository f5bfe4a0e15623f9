import { type RawOptions, namesFont } from '../../core/formats/options';

export function fontOptionsOf(options: RawOptions): [id: string, fontPath: string][] {
  return Object.entries(options).filter(
    (entry): entry is [string, string] => namesFont(entry[0]) && typeof entry[1] === 'string',
  );
}
