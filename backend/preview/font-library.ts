import type { Bitmap } from '../../core/bitmap';
import { UserError } from '../../core/errors';
import type { Font, FontWeight, GlyphImage } from '../../core/font/font';
import { PixelFont } from '../../core/font/pixel-font';
import type { PixelStyle, PreviewSettings } from '../../core/preview/settings';
import type { PreviewFonts } from '../../core/preview/stage-context';
import { LayoutCache } from '../../core/text/layout-cache';
import { parseMarkup } from '../../core/text/markup';
import { pixelFontAtWeight } from '../../core/text/pixel-weights';
import { statOf } from '../files';
import { isFontFile } from '../fonts/is-font-file';
import { loadDefaultFonts } from '../fonts/load';
import { decodePng } from '../png';
import { loadProject } from '../project/load';

type Family = ReadonlyMap<FontWeight, Font>;

const MAX_FILES = 8;
const MAX_LAYOUTS = 256;

/** The fonts that previews show, each read once and only when it is needed. */
export class FontLibrary {
  readonly #files = new Map<string, { stamp: string; font: Promise<Font> }>();
  readonly #defaults = new Map<FontWeight, Font>();
  readonly #layouts = new WeakMap<Font, LayoutCache>();

  /** `own` is shown unless the settings name another font. */
  async fontsFor(own: Font, settings: PreviewSettings): Promise<PreviewFonts> {
    const { fontPath, fallback, pixelStyle } = settings;
    const weights = weightsIn(settings);
    const shown = fontPath ? await this.#family(fontPath, weights) : familyOf(own);
    const spare = typeof fallback === 'object' ? await this.#family(fallback.path, weights) : null;
    const stack = (weight: FontWeight): Font[] => {
      const first = styled(shown, weight, pixelStyle);
      if (spare) return [first, styled(spare, weight, pixelStyle)];
      const standard = fallback === 'default' && this.#defaults.get(weight);
      return standard ? [first, standard] : [first];
    };
    const [font] = stack('regular');
    const layouts = this.#layouts.get(font) ?? new LayoutCache(MAX_LAYOUTS);
    this.#layouts.set(font, layouts);
    return { stack, layouts, alphaOf };
  }

  /** Most texts need no fallback, so it waits for a missing character. True if anything was read. */
  async loadDefaultFallback(settings: PreviewSettings): Promise<boolean> {
    if (settings.fallback !== 'default') return false;
    const lacking = weightsIn(settings).filter((weight) => !this.#defaults.has(weight));
    for (const weight of lacking) this.#defaults.set(weight, await loadDefaultFonts(weight));
    return lacking.length > 0;
  }

  async #family(filePath: string, weights: readonly FontWeight[]): Promise<Family> {
    const regular = await this.#file(filePath, 'regular');
    const family = new Map(familyOf(regular));
    if (regular.isPixelFont) return family;
    for (const weight of weights) family.set(weight, await this.#file(filePath, weight));
    return family;
  }

  /** A failure is remembered too, until the file changes. */
  #file(filePath: string, weight: FontWeight): Promise<Font> {
    const key = `${weight} ${filePath}`;
    const stats = statOf(filePath);
    const stamp = `${stats?.ctimeMs} ${stats?.size}`;
    const known = this.#files.get(key);
    const font = known?.stamp === stamp ? known.font : readFont(filePath, weight);
    this.#files.delete(key);
    this.#files.set(key, { stamp, font });
    if (this.#files.size > MAX_FILES) this.#files.delete([...this.#files.keys()][0]);
    return font;
  }
}

async function readFont(filePath: string, weight: FontWeight): Promise<Font> {
  if (isFontFile(filePath)) {
    const { loadFontFile } = await import('../fonts/font-file');
    return loadFontFile(filePath, weight === 'regular' ? {} : { weight });
  }
  const { font, fileProblems } = await loadProject(filePath);
  const error = fileProblems.find(({ severity }) => severity === 'error');
  if (error) throw new UserError(error.message);
  return new PixelFont(font);
}

function familyOf(font: Font): Family {
  return new Map([['regular', font]]);
}

function styled(family: Family, weight: FontWeight, style: PixelStyle): Font {
  const font = (family.get(weight) ?? family.get('regular')) as Font;
  return font instanceof PixelFont ? pixelFontAtWeight(font, weight, style) : font;
}

function weightsIn({ text, markup }: PreviewSettings): FontWeight[] {
  const spans = markup ? parseMarkup(text) : [];
  return [...new Set<FontWeight>(['regular', ...spans.flatMap(({ weight }) => weight ?? [])])];
}

function alphaOf({ bytes }: GlyphImage): Bitmap {
  const { width, height, data } = decodePng(bytes, "a glyph's image");
  return { width, height, data: data.filter((_, i) => i % 4 === 3) };
}
