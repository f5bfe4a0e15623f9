// The crate's src/lib.rs: its whole public API, which is that of noto-sans-mono-bitmap
// (https://docs.rs/noto-sans-mono-bitmap) and must stay stable.
import type { FontWeight } from '../../font/font';
import { cComment } from '../shared/c-source';
import { TALLEST_WITH_SLICES } from './budget';
import { WEIGHTS } from './faces';
import { GENERATED_NOTE } from './fixed-sources';

/** One weight at one height, or several weights that are the same. */
export interface FaceModule {
  readonly name: string;
  readonly weights: readonly FontWeight[];
  readonly height: number;
}

const VARIANTS = { light: 'Light', regular: 'Regular', bold: 'Bold' };

function anyFeature(features: readonly string[]): string {
  const tests = features.map((feature) => `feature = "${feature}"`);
  return tests.length === 1 ? tests[0] : `any(${tests.join(', ')})`;
}

function gate(weights: readonly string[], height: number): string {
  return `#[cfg(all(${anyFeature(weights)}, feature = "size_${height}"))]`;
}

export function librarySource(
  heading: string,
  heights: readonly number[],
  modules: readonly FaceModule[],
): string {
  const sizesOf = (some: readonly number[]): string[] => some.map((height) => `size_${height}`);
  const tall = sizesOf(heights.filter((height) => height > TALLEST_WITH_SLICES));
  const isCompact = `all(${anyFeature(tall)}, not(feature = "slice_rows"))`;
  const arms = (valueOf: (module: string) => string): string =>
    modules
      .flatMap(({ name, weights, height }) =>
        weights.map(
          (weight) => `        ${gate([weight], height)}
        (FontWeight::${VARIANTS[weight]}, RasterHeight::Size${height}) => ${valueOf(name)},`,
        ),
      )
      .join('\n');

  return `${cComment(heading)}// ${GENERATED_NOTE}

//! A pre-rasterised font that needs no \`std\`, heap or floating point.
//!
//! Every weight, height and Unicode block is a Cargo feature. Start at [\`get_raster\`].
#![no_std]
#![deny(unsafe_code)]
// Features may leave an enum without variants, and so the code that takes it without a use.
#![allow(unreachable_code, unreachable_patterns, unused_variables)]

#[macro_use]
mod pages;
#[cfg_attr(${isCompact}, path = "compact_row.rs")]
mod row;

${modules.map(({ name, weights, height }) => `${gate(weights, height)}\nmod ${name};`).join('\n')}

pub use row::Row;

/// The weights whose features are on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(${anyFeature(WEIGHTS)}, repr(usize))]
pub enum FontWeight {
${WEIGHTS.map((weight) => `    /// Feature \`${weight}\`.\n    #[cfg(feature = "${weight}")]\n    ${VARIANTS[weight]},`).join('\n')}
}

impl FontWeight {
    /// Its place among the weights that are on, from 0.
    pub const fn val(self) -> usize {
        self as usize
    }
}

/// The box heights whose features are on. A box is as high as a line of text.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(${anyFeature(sizesOf(heights))}, repr(usize))]
pub enum RasterHeight {
${heights.map((height) => `    /// Feature \`size_${height}\`.\n    #[cfg(feature = "size_${height}")]\n    Size${height} = ${height},`).join('\n')}
}

impl RasterHeight {
    /// In pixels.
    pub const fn val(self) -> usize {
        self as usize
    }
}

/// One character in its box. Boxes drawn edge to edge make text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct RasterizedChar {
    rows: &'static [Row],
    width: usize,
}

impl RasterizedChar {
    /// The rows from the top, each a byte a pixel: 0 is background and 255 is full ink.
    pub const fn raster(&self) -> &'static [Row] {
        self.rows
    }

    /// The number of rows.
    pub const fn height(&self) -> usize {
        self.rows.len()
    }

    /// The length of each row.
    pub const fn width(&self) -> usize {
        self.width
    }
}

/// \`None\` if the font lacks the character, or the feature of its block is off.
#[inline]
pub const fn get_raster(c: char, weight: FontWeight, size: RasterHeight) -> Option<RasterizedChar> {
    match (weight, size) {
${arms((name) => `${name}::glyph(c)`)}
        _ => None,
    }
}

/// The width in pixels that all boxes of this weight and height have.
#[inline]
pub const fn get_raster_width(weight: FontWeight, size: RasterHeight) -> usize {
    match (weight, size) {
${arms((name) => `${name}::WIDTH`)}
        _ => 0,
    }
}

/// What a compact row looks its address up in.
#[allow(dead_code)]
const ROW_FINDERS: &[pages::RowFinder] = &[
${modules.map(({ name, weights, height }) => `    ${gate(weights, height)}\n    ${name}::row_at,`).join('\n')}
];
`;
}
