import type { FontDocument } from '../document/document';
import { endCodePoint } from '../sheets/sheet';

const CELLS_PER_PAGE = 64;

/** The notes on the code points from `first` up to `end`. They may depend on those cells alone. */
type Inspect<Item> = (font: FontDocument, first: number, end: number) => Item[];

/** For a survey that makes at most one note a code point. */
export function eachCodePoint<Item>(
  inspect: (font: FontDocument, codePoint: number) => Item | undefined,
): Inspect<Item> {
  return (font, first, end) => {
    const items: Item[] = [];
    for (let codePoint = first; codePoint < end; codePoint++) {
      const item = inspect(font, codePoint);
      if (item !== undefined) items.push(item);
    }
    return items;
  };
}

/**
 * Something noted of every cell. The notes are kept a page at a time until an edit touches the
 * page, so a check after a stroke reads the pixels of one page, however large the font is.
 */
export class PageSurvey<Item> {
  readonly #pagesByFont = new WeakMap<FontDocument, Map<number, readonly Item[]>>();

  constructor(private readonly inspect: Inspect<Item>) {}

  /** Visits the notes by ascending code point, with a pause before each page. */
  *visit(font: FontDocument, visit: (item: Item) => void): Generator<null, void> {
    const pages = this.#pagesOf(font);
    let page = 0;
    for (const sheet of font.sheets) {
      page = Math.max(page, pageOf(sheet.firstCodePoint));
      for (; page * CELLS_PER_PAGE < endCodePoint(sheet); page++) {
        yield null;
        const first = page * CELLS_PER_PAGE;
        const items = pages.get(page) ?? this.inspect(font, first, first + CELLS_PER_PAGE);
        pages.set(page, items);
        for (const item of items) visit(item);
      }
    }
  }

  #pagesOf(font: FontDocument): Map<number, readonly Item[]> {
    const known = this.#pagesByFont.get(font);
    if (known) return known;
    const pages = new Map<number, readonly Item[]>();
    this.#pagesByFont.set(font, pages);
    let { sheets } = font;
    font.subscribe(({ codePoints }) => {
      if (sheets !== font.sheets) pages.clear();
      sheets = font.sheets;
      for (const codePoint of codePoints) pages.delete(pageOf(codePoint));
    });
    return pages;
  }
}

function pageOf(codePoint: number): number {
  return Math.floor(codePoint / CELLS_PER_PAGE);
}
