import type { FontDocument } from '../document/document';
import { endCodePoint } from '../sheets/sheet';

const CELLS_PER_PAGE = 64;

/** What one code point adds to a survey, if anything. It may depend on that code point's cells alone. */
type Inspect<Item> = (font: FontDocument, codePoint: number) => Item | undefined;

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
        const items = pages.get(page) ?? this.#survey(font, page);
        pages.set(page, items);
        for (const item of items) visit(item);
      }
    }
  }

  #survey(font: FontDocument, page: number): Item[] {
    const items: Item[] = [];
    for (let offset = 0; offset < CELLS_PER_PAGE; offset++) {
      const item = this.inspect(font, page * CELLS_PER_PAGE + offset);
      if (item !== undefined) items.push(item);
    }
    return items;
  }

  #pagesOf(font: FontDocument): Map<number, readonly Item[]> {
    const known = this.#pagesByFont.get(font);
    if (known) return known;
    const pages = new Map<number, readonly Item[]>();
    this.#pagesByFont.set(font, pages);
    font.subscribe(({ wholeFont, codePoints }) => {
      if (wholeFont) pages.clear();
      for (const codePoint of codePoints) pages.delete(pageOf(codePoint));
    });
    return pages;
  }
}

function pageOf(codePoint: number): number {
  return Math.floor(codePoint / CELLS_PER_PAGE);
}
