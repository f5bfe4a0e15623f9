import { distance } from 'fastest-levenshtein';
import { UserError } from '../../core/errors';
import { type KeyPath, isTable } from './key-lines';

export interface Mistakes {
  lineOf(path: KeyPath): number;
  add(path: KeyPath, message: string): void;
}

/** ` Did you mean "x"?`, or nothing if no word is near. */
export function suggest(word: string, known: readonly string[]): string {
  const lettersOf = (text: string): string => [...text.toLowerCase()].sort().join('');
  // Swapped letters are the likeliest slip, though they count as two edits.
  const distanceTo = (each: string): number =>
    lettersOf(each) === lettersOf(word) ? 0 : distance(word.toLowerCase(), each.toLowerCase());
  const nearest = [...known].sort((a, b) => distanceTo(a) - distanceTo(b)).at(0);
  const isNear = nearest && distanceTo(nearest) <= Math.min(word.length - 1, 2 + word.length / 8);
  return isNear ? ` Did you mean "${nearest}"?` : '';
}

/** One TOML table. A wrong value is noted and reads as absent, so that one run finds them all. */
export class Table {
  readonly #known = new Set<string>();

  constructor(
    private readonly values: Record<string, unknown>,
    private readonly path: KeyPath,
    private readonly mistakes: Mistakes,
  ) {}

  /** `text_file` may be written `text-file`, as on the command line. */
  #spelling(key: string): string | undefined {
    this.#known.add(key);
    return [key, key.replaceAll('_', '-')].find((each) => Object.hasOwn(this.values, each));
  }

  has(key: string): boolean {
    return this.#spelling(key) !== undefined;
  }

  raw(key: string): unknown {
    const spelling = this.#spelling(key);
    return spelling && this.values[spelling];
  }

  /** The table's own line if it lacks the key. */
  lineOf(key: string): number {
    return this.mistakes.lineOf([...this.path, this.#spelling(key) ?? key]);
  }

  fault(key: string, message: string): void {
    const spelling = this.#spelling(key) ?? key;
    this.mistakes.add([...this.path, spelling], `"${spelling}"${message}`);
  }

  /** `convert` returns undefined for a value that is not `expected`, or throws a `UserError`. */
  read<Value>(
    key: string,
    expected: string,
    convert: (value: unknown) => Value | undefined,
  ): Value | undefined {
    const raw = this.raw(key);
    if (raw === undefined) return undefined;
    try {
      const value = convert(raw);
      const shown = typeof raw === 'number' ? String(raw) : JSON.stringify(raw);
      if (value === undefined) this.fault(key, ` must be ${expected}, not ${shown}.`);
      return value;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.fault(key, `: ${error.message}`);
      return undefined;
    }
  }

  text(key: string): string | undefined {
    return this.read(key, 'text in quotes', (value) => (isText(value) ? value : undefined));
  }

  /** One text or a list of them, each passed through `convert`. */
  list<Item>(key: string, convert: (text: string) => Item): Item[] | undefined {
    return this.read(key, 'text in quotes, or a list of such', (value) => {
      const items = [value].flat();
      return items.length > 0 && items.every(isText) ? items.map(convert) : undefined;
    });
  }

  child(key: string): Table | undefined {
    return this.read(key, 'a table', (value) =>
      isTable(value) ? new Table(value, [...this.path, key], this.mistakes) : undefined,
    );
  }

  /** Whichever of two names for one setting is used. */
  either(key: string, alias: string): string {
    if (this.has(alias) && this.has(key)) this.fault(alias, ` repeats "${key}". Keep one of them.`);
    return this.has(key) || !this.has(alias) ? key : alias;
  }

  /** Notes each key that nothing has asked for. */
  refuseOthers(hintFor: (key: string) => string | undefined = () => undefined): void {
    const known = [...this.#known];
    for (const key of Object.keys(this.values)) {
      if (known.some((each) => this.#spelling(each) === key)) continue;
      const hint = hintFor(key) ?? (suggest(key, known) || ` The keys are ${known.join(', ')}.`);
      this.mistakes.add([...this.path, key], `"${key}" is not a key here.${hint}`);
    }
  }
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}
