// The crate's Cargo.toml, with the feature names of noto-sans-mono-bitmap.
import { cCommentText, cIdentifier } from '../shared/c-source';
import { WEIGHTS } from './faces';
import { GENERATED_NOTE } from './fixed-sources';

const BASIC_LATIN = 'unicode-basic-latin';
/** Declared even if empty, since Cargo refuses a dependency that asks for an unknown feature. */
const EXPECTED_RANGES = [
  BASIC_LATIN,
  'unicode-latin-1-supplement',
  'unicode-latin-extended-a',
  'unicode-specials',
];
const USUAL_HEIGHT = 16;
/** crates.io allows 64 in all. */
const MAX_NAME_LENGTH = 56;

/** The suffix keeps it clear of keywords and of `core` and `std`. */
function packageName(fontName: string): string {
  const stem = cIdentifier(fontName).slice(0, MAX_NAME_LENGTH).toLowerCase();
  return `${stem}_bitmap`.replace(/_+/g, '-');
}

export function manifestOf(
  fontName: string,
  heights: readonly number[],
  heldRanges: readonly string[],
): string {
  const sizes = heights.map((height) => `size_${height}`);
  const ranges = [...new Set([...EXPECTED_RANGES, ...heldRanges])];
  const groups = ['raster_heights', 'font_weights', 'unicode_ranges'];
  const features: Record<string, readonly string[]> = {
    default: groups.map((group) => `${group}_default`),
    all: groups.map((group) => `${group}_all`),
    raster_heights_default: [sizes[Math.max(0, heights.indexOf(USUAL_HEIGHT))]],
    raster_heights_all: [...sizes, 'slice_rows'],
    font_weights_default: ['regular'],
    font_weights_all: WEIGHTS,
    unicode_ranges_default: heldRanges.includes(BASIC_LATIN) ? [BASIC_LATIN] : heldRanges,
    unicode_ranges_all: ranges,
    ...Object.fromEntries([...WEIGHTS, ...sizes, 'slice_rows', ...ranges].map((id) => [id, []])),
  };
  const lines = Object.entries(features).map(
    ([id, members]) => `${id} = [${members.map((member) => `"${member}"`).join(', ')}]`,
  );
  return `# ${GENERATED_NOTE}
[package]
name = "${packageName(fontName)}"
description = ${JSON.stringify(`${cCommentText(fontName)}, pre-rasterised for no_std programs`)}
version = "0.1.0"
edition = "2021"
rust-version = "1.63"

[features]
${lines.join('\n')}
`;
}
