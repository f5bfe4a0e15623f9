import type { FontReader } from './font-reader';
import { inkBoxOf } from './ink-box';
import type { Style } from './style';
import type { FontStack, SetText, Span, TypesetOptions } from './types';
import { typesetWithStyles } from './typeset';

interface Entry {
  readonly text: SetText;
  readonly styles: readonly Style[];
}

/**
 * The layouts used last. It needs no word of edits: it checks the advances, kerning and presence of
 * the characters that a layout used, at a cost that does not depend on the size of the font.
 */
export class LayoutCache {
  readonly #entries = new Map<string, Entry>();

  constructor(private readonly capacity = 64) {}

  /** The same object while nothing in it changed. New pixels bring new glyphs and the same `lines`. */
  typeset(spans: readonly Span[], fonts: FontStack, options: TypesetOptions): SetText {
    const key = JSON.stringify([spans, options]);
    const cached = this.#entries.get(key);
    const entry = (cached && refreshed(cached, fonts)) ?? typesetWithStyles(spans, fonts, options);
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size <= this.capacity) break;
      this.#entries.delete(oldest);
    }
    return entry.text;
  }
}

function refreshed(entry: Entry, fonts: FontStack): Entry | undefined {
  const used = new Set<FontReader>();
  for (const { weight, readers } of new Set(entry.styles)) {
    const stack = fonts(weight);
    if (stack.length !== readers.length) return undefined;
    if (readers.some(({ font }, i) => font !== stack[i])) return undefined;
    for (const reader of readers) used.add(reader);
  }
  const changes = Array.from(used, (reader) => reader.catchUp());
  if (changes.includes('moved')) return undefined;
  if (!changes.includes('redrawn')) return entry;
  const glyphs = entry.text.glyphs.map((each) => {
    const glyph = each.font.glyph(each.codePoint) ?? each.glyph;
    return glyph === each.glyph ? each : { ...each, glyph };
  });
  const inkBox = inkBoxOf(glyphs, entry.text.decorations);
  return { ...entry, text: { ...entry.text, glyphs, inkBox } };
}
