import { UserError, messageOf } from '../../errors';
import { type Entry, entryOf } from './entries';

export function parseJson(text: string): Entry[] {
  let root: Record<string, unknown>;
  try {
    root = JSON.parse(text);
  } catch (error) {
    throw new UserError(`Its JSON is damaged or cut short: ${messageOf(error)}.`, { cause: error });
  }
  return Object.entries(root).flatMap(([key, value]) => {
    if (!Array.isArray(value)) return [entryOf(key, `"${key}"`, value)];
    // A page is most often just its file's name.
    return value.map((item: unknown, id) =>
      entryOf(
        key.replace(/s$/, ''),
        `item ${id + 1} of "${key}"`,
        typeof item === 'string' ? { id, file: item } : item,
      ),
    );
  });
}
