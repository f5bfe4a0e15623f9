import { type Entry, entryOf } from './entries';

/** A quoted value ends at a quote before a space, so that `letter="""` holds a quote. */
const FIELD = /(?<=\s)(\w+)\s*=\s*(?:"(.{0,4096}?)"(?=\s|$)|(\S*))/gs;

export function parseText(text: string): Entry[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    const tag = /^\s*(\w+)\s/.exec(line)?.[1];
    if (tag === undefined) return [];
    const fields = [...line.matchAll(FIELD)].map(([, key, quoted, bare]) => [key, quoted ?? bare]);
    return [entryOf(tag, `line ${index + 1}`, Object.fromEntries(fields))];
  });
}
