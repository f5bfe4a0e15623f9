// A scene as its difference from the one before. A stroke moves a few quads of thousands, and only
// those are sent to the window.
import type { Layer, LetterBox, Quad, Scene } from './scene';

interface ListPatch<Item> {
  readonly length: number;
  readonly changed: readonly (readonly [index: number, item: Item])[];
}

interface LayerPatch extends Omit<Layer, 'quads'> {
  readonly quads: ListPatch<Quad>;
}

export interface ScenePatch extends Omit<Scene, 'layers' | 'letters'> {
  readonly layers: readonly LayerPatch[];
  readonly letters: ListPatch<LetterBox>;
}

/** Without `before`, the patch holds the whole scene. */
export function patchBetween(before: Scene | undefined, after: Scene): ScenePatch {
  return {
    ...after,
    layers: after.layers.map((layer, i) => ({
      ...layer,
      quads: listPatch(before?.layers[i]?.quads, layer.quads),
    })),
    letters: listPatch(before?.letters, after.letters),
  };
}

/** What the patch leaves alone is shared with `before`. */
export function patched(before: Scene | undefined, patch: ScenePatch): Scene {
  return {
    ...patch,
    layers: patch.layers.map((layer, i) => ({
      ...layer,
      quads: patchedList(before?.layers[i]?.quads, layer.quads),
    })),
    letters: patchedList(before?.letters, patch.letters),
  };
}

function listPatch<Item extends object>(
  before: readonly Item[] = [],
  after: readonly Item[],
): ListPatch<Item> {
  const changed: [number, Item][] = [];
  after.forEach((item, i) => {
    if (i >= before.length || !sameFields(before[i], item)) changed.push([i, item]);
  });
  return { length: after.length, changed };
}

function patchedList<Item>(before: readonly Item[] = [], patch: ListPatch<Item>): Item[] {
  const items = before.slice(0, patch.length);
  for (const [index, item] of patch.changed) items[index] = item;
  return items;
}

/** It runs for every glyph in view after every edit, so it allocates nothing. */
export function sameFields(a: object, b: object): boolean {
  if (a === b) return true;
  const left = a as Record<string, unknown>;
  const right = b as Record<string, unknown>;
  for (const key in right) if (!(key in left)) return false;
  for (const key in left) {
    const one = left[key];
    const other = right[key];
    if (one === other) continue;
    if (!(one instanceof Object && other instanceof Object && sameFields(one, other))) return false;
  }
  return true;
}
