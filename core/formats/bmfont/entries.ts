import { UserError } from '../../errors';

/** One record of a descriptor, in whichever syntax. Its tag and keys are in lower case. */
export interface Entry {
  readonly tag: string;
  /** Follows "At": "line 12". */
  readonly place: string;
  readonly fields: ReadonlyMap<string, unknown>;
}

export function entryOf(tag: string, place: string, fields: unknown): Entry {
  const pairs = typeof fields === 'object' && fields ? Object.entries(fields) : [];
  return {
    tag: tag.toLowerCase(),
    place,
    fields: new Map(pairs.map(([key, value]) => [key.toLowerCase(), value])),
  };
}

export function failAt({ place }: Pick<Entry, 'place'>, cause: string): never {
  throw new UserError(`At ${place}, ${cause}.`);
}

export function textIn(entry: Entry | undefined, key: string): string {
  const value = entry?.fields.get(key.toLowerCase());
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** Without a fallback, the field must be there. */
export function numberIn(entry: Entry, key: string, fallback?: number): number {
  const text = textIn(entry, key).trim();
  if (text === '') return fallback ?? failAt(entry, `the ${entry.tag} record has no ${key}`);
  // Generators that print in the user's locale write a decimal comma and a true minus sign.
  const value = Number(text.replace(/,(?=\d{1,2}$|\d{4,}$)/, '.').replace('−', '-'));
  if (Math.abs(value) < 2 ** 32) return value;
  return failAt(entry, `${key} is "${text.slice(0, 20)}", which is not a usable number`);
}
