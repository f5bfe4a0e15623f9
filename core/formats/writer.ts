// What every export format implements. A writer is pure and deterministic.
import type { RgbaImage } from '../bitmap';
import type { Font, FontWeight } from '../font/font';
import type { SourceFont } from './reader';

/** By the ids in the format's entry of the table, validated and with defaults filled in. */
export type OptionValues = Readonly<Record<string, string | number | boolean>>;

export interface WriteJob<Source extends Font = Font> {
  readonly font: Source;
  /** The name to store. Any text at all. */
  readonly name: string;
  readonly credits: string;
  /** What to write: ascending, at least one, and all in the font. */
  readonly codePoints: readonly number[];
  /** For naming the files of a folder format. Safe as a file name on every system. */
  readonly fileStem: string;
  readonly options: OptionValues;
  encodePng(image: RgbaImage): Uint8Array;
  /**
   * The font file or project at `path`, at that weight if it is variable. Without a path, the job's
   * own font at that weight, or undefined if that would be no different.
   */
  openWeight?(weight: FontWeight, path?: string): Promise<Font | undefined>;
  /** From 0 to 1. */
  reportProgress(share: number): void;
}

export interface OutputFile {
  /** Within the output folder, with forward slashes. Ignored for a format of one file. */
  readonly path: string;
  readonly bytes: Uint8Array;
  /** Text that it always holds. An older file without it is someone's own, and is not replaced. */
  readonly mark?: string;
}

export interface Output {
  readonly files: readonly OutputFile[];
  /** What the format could not hold, a sentence each. */
  readonly warnings: readonly string[];
  /** The job's code points that the files do not hold. A warning says why. */
  readonly omitted?: readonly number[];
  /** For source code: what the font's tables take once compiled. */
  readonly compiledByteLength?: number;
}

export interface ReadBack {
  readonly font: SourceFont;
  /** What the format holds besides pixels, and so must match too. */
  readonly keeps: readonly ('baseline' | 'advances' | 'kerning')[];
}

export interface Writer<Source extends Font = Font> {
  /** Throws a `UserError` if the format cannot hold the font at all. */
  write(job: WriteJob<Source>): Promise<Output>;
  /** Reads written files with our own reader, for comparing with a pixel font's glyphs. */
  readBack?(
    files: readonly OutputFile[],
    job: WriteJob<Source>,
    decodePng: (bytes: Uint8Array, name: string) => RgbaImage,
  ): Promise<ReadBack | undefined>;
}
