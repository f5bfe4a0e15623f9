import type { Point } from '../bitmap';
import type { FontDocument } from '../document/document';

export interface Problem {
  readonly severity: 'error' | 'warning';
  /** Stable, for scripts that read `check --json`. */
  readonly kind: string;
  /** A sentence that stands alone: it names the file, the place and the cause. */
  readonly message: string;
  readonly fileName?: string;
  readonly codePoint?: number;
  /** Within the cell. */
  readonly pixel?: Point;
  readonly fix?: 'mendStrays' | 'convertSheet';
  /** Only a proofreader's finding has one, and can be dismissed by it. */
  readonly id?: string;
  /** Every character that a finding is about, starting with `codePoint`. */
  readonly codePoints?: readonly number[];
  /** For each of `codePoints`, the pixel to look at. */
  readonly pixels?: readonly Point[];
  /** The message without its list of characters, to stand beside pictures of them. */
  readonly summary?: string;
}

/** A check yields null now and then, so that its caller can pause it while the designer draws. */
export type Check = (font: FontDocument) => Generator<Problem | null, void>;

export function runCheck(check: Check, font: FontDocument): Problem[] {
  return [...check(font)].filter((problem) => problem !== null);
}
