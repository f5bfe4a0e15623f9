import type { Entry } from './entries';

/**
 * A quoted value ends at a quote before a space, so that `letter="""` holds a quote. A value is
 * empty if the next key follows, as in `charset= unicode=1`.
 */
const FIELD = /(?<=\s)(\w+)\s*=(?:(?=\s+\w+\s*=)|\s*(?:"(.{0,4096}?)"(?=\s|$)|(\S*)))/gs;

/** Its fields are read when asked for: a map for every line of a large font would take 60 MB. */
class LineEntry implements Entry {
  constructor(
    readonly tag: string,
    private readonly lineNumber: number,
    private readonly line: string,
    private readonly readFields: (line: string) => Entry['fields'],
  ) {}

  get place(): string {
    return `line ${this.lineNumber}`;
  }

  get fields(): Entry['fields'] {
    return this.readFields(this.line);
  }
}

function fieldsOf(line: string): Entry['fields'] {
  const fields = new Map<string, string>();
  for (let match; (match = FIELD.exec(line));)
    fields.set(match[1].toLowerCase(), match[2] ?? match[3] ?? '');
  return fields;
}

export function parseText(text: string): Entry[] {
  let latest = { line: '', fields: fieldsOf('') };
  const readFields = (line: string): Entry['fields'] => {
    if (line !== latest.line) latest = { line, fields: fieldsOf(line) };
    return latest.fields;
  };
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    const tag = /^\s*(\w+)\s/.exec(line)?.[1];
    return tag === undefined ? [] : new LineEntry(tag.toLowerCase(), index + 1, line, readFields);
  });
}
