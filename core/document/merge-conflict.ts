import type { Cell } from '../sheets/sheet';

/** Ours is the font in the window, theirs is the one on disk. */
export type Side = 'ours' | 'theirs';

/** What one side made of a thing, for the designer to look at. */
export interface Version {
  /** The bitmaps are views that later edits change. */
  readonly cells: readonly Cell[];
  readonly text: string;
}

/** Something that both sides changed, each in its own way. */
export interface Conflict extends Record<Side, Version> {
  readonly id: string;
  readonly subject: string;
  readonly fileName?: string;
}

/** Notes a conflict and says which side wins it. */
export type Decide = (conflict: Conflict) => Side;

export type Three<Value> = Readonly<Record<'base' | Side, Value>>;

export function mapThree<From, To>(three: Three<From>, read: (from: From) => To): Three<To> {
  return { base: read(three.base), ours: read(three.ours), theirs: read(three.theirs) };
}

/** The side whose value stands, or undefined if they conflict. */
export function winner<Value>(
  { base, ours, theirs }: Three<Value>,
  same: (a: Value, b: Value) => boolean = Object.is,
): Side | undefined {
  if (same(theirs, base) || same(theirs, ours)) return 'ours';
  return same(ours, base) ? 'theirs' : undefined;
}
