import { UserError } from '../../errors';
import { detectUnicodeEncoding } from '../../unicode/decode-text';
import { excerpt } from './x-font';

/** The format's own encoding is ISO 8859-1, but most files that leave ASCII are in UTF-8. */
export function decodeXText(bytes: Uint8Array): string {
  // Only the start is asked, since zeros that pad a file's end would suggest UTF-16.
  const encoding = detectUnicodeEncoding(bytes.subarray(0, 16));
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    return new TextDecoder('latin1').decode(bytes);
  }
}

/** A cursor over the lines of a BDF file that are neither blank nor comments. */
export class Lines {
  /** The current line, trimmed. Empty past the last. */
  text = '';
  readonly #source: string;
  #nextStart = 0;
  #number = 0;

  constructor(bytes: Uint8Array) {
    this.#source = decodeXText(bytes).replace(/\r+\n?/g, '\n');
    this.advance();
  }

  advance(): void {
    const source = this.#source;
    while (this.#nextStart < source.length) {
      const found = source.indexOf('\n', this.#nextStart);
      const end = found < 0 ? source.length : found;
      this.text = source.slice(this.#nextStart, end).trim();
      this.#nextStart = end + 1;
      this.#number++;
      // DOS ends a file with Control-Z.
      // eslint-disable-next-line no-control-regex
      if (!/^($|COMMENT|#|\x1a)/i.test(this.text)) return;
    }
    this.text = '';
  }

  get keyword(): string {
    const end = this.text.search(/\s/);
    return (end < 0 ? this.text : this.text.slice(0, end)).toUpperCase();
  }

  /** What follows the keyword. */
  get value(): string {
    const start = this.text.search(/\s/);
    return start < 0 ? '' : this.text.slice(start).trimStart();
  }

  /** The numbers that follow the keyword, rounded. The first `required` must be there. */
  numbers(required: number, limit = 0x7fff): number[] {
    const words = this.text.split(/\s+/, 6);
    const numbers: number[] = [];
    for (let i = 1; i < words.length; i++) {
      const number = Math.round(Number(words[i])) + 0;
      if (Number.isNaN(number)) break;
      if (Math.abs(number) > limit) this.fail(`the number ${excerpt(words[i])} is too large`);
      numbers.push(number);
    }
    if (numbers.length < required) {
      const wanted = required === 1 ? 'a number' : `${required} numbers`;
      this.fail(`${this.keyword} needs ${wanted}, but has "${excerpt(this.value)}"`);
    }
    return numbers;
  }

  readonly place = (): string => `At line ${this.#number}`;

  fail(cause: string): never {
    const isCutShort = this.#nextStart > this.#source.length && this.text !== '';
    throw new UserError(`${this.place()}, ${cause}.${isCutShort ? ' The file is cut short.' : ''}`);
  }
}
