import type { PixelFont } from '../font/pixel-font';
import type { Reader } from './reader';
import type { Writer } from './writer';

/** One setting of an export. The dialog draws it, and the command line takes it as `--id`. */
export type FormatOption = {
  /** In kebab case. Formats that share an id mean the same by it. */
  readonly id: string;
  readonly label: string;
} & (
  | {
      readonly kind: 'number';
      readonly min: number;
      readonly max: number;
      readonly isWhole: boolean;
      /** Without one, the writer chooses to suit the font. */
      readonly default?: number;
    }
  | { readonly kind: 'choice'; readonly choices: readonly string[]; readonly default: string }
  | { readonly kind: 'text' }
  | { readonly kind: 'switch' }
);

export type Writing = {
  readonly output: 'file' | 'folder';
  readonly options: readonly FormatOption[];
} & (
  | {
      /** An outline font is rasterised first. */
      readonly takes: 'pixels';
      load(): Promise<Writer<PixelFont>>;
    }
  | { readonly takes: 'any'; load(): Promise<Writer> }
);

export interface Reading {
  /** By content, once unpacked. */
  recognises(bytes: Uint8Array): boolean;
  load(): Promise<Reader>;
}

/** An entry of the format table. Its code is loaded only when it is used. */
export interface Format {
  readonly id: string;
  readonly label: string;
  /** One sentence: what it is for. */
  readonly purpose: string;
  /** With their dots. The first is the one to write. */
  readonly extensions: readonly string[];
  readonly reading?: Reading;
  readonly writing?: Writing;
}
