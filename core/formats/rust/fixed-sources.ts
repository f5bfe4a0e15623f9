// The crate's files that are the same for every font. They keep to Rust 1.63.

/** An export knows its own crate by this, so it must not be reworded. */
export const GENERATED_NOTE = 'Written by Inkgrid. The next export replaces this file.';

const PAGES = `//! Turns the data files into tables while compiling. Only those tables reach the binary.
//!
//! A page holds its distinct rows of pixels; then a list of u32 offsets into them, of which each
//! glyph is a run; then for each code point the u16 start of its run, or 0xFFFF.
#![allow(dead_code, unused_macros)]

use crate::{RasterizedChar, Row};

pub type RowFinder = fn(usize) -> Option<&'static [u8]>;

/// \`all[start..start + N]\`, which a \`const fn\` cannot yet write.
#[allow(unsafe_code)]
pub const fn window<T, const N: usize>(all: &[T], start: usize) -> &[T; N] {
    assert!(start <= all.len() && N <= all.len() - start);
    // SAFETY: these N elements lie within \`all\`, and an array is aligned as its elements are.
    unsafe { &*(all.as_ptr().add(start) as *const [T; N]) }
}

pub const fn rows<const COUNT: usize, const WIDTH: usize>(
    pixels: &'static [u8],
    offsets: &[u8],
    address: usize,
) -> [Row; COUNT] {
    let mut rows = [crate::row::new::<WIDTH>(pixels, 0, address); COUNT];
    let mut index = 0;
    while index < COUNT {
        let at = 4 * index;
        let bytes = [offsets[at], offsets[at + 1], offsets[at + 2], offsets[at + 3]];
        let offset = u32::from_le_bytes(bytes) as usize;
        rows[index] = crate::row::new::<WIDTH>(pixels, offset, address);
        index += 1;
    }
    rows
}

pub const fn glyph<const HEIGHT: usize>(
    rows: &'static [Row],
    starts: &[u8],
    slot: usize,
    width: usize,
) -> Option<RasterizedChar> {
    match u16::from_le_bytes([starts[2 * slot], starts[2 * slot + 1]]) {
        u16::MAX => None,
        start => Some(RasterizedChar {
            rows: window::<Row, HEIGHT>(rows, start as usize),
            width,
        }),
    }
}

/// Addresses count through all of the crate's data files, so that one number names any row.
macro_rules! face {
    (
        $file:literal at $base:literal, $width:literal x $height:literal;
        $($feature:literal: $first:literal to $last:literal, at $at:literal, $pixels:literal pixels, $rows:literal rows;)*
    ) => {
        pub const WIDTH: usize = $width;
        #[allow(dead_code)]
        const FILE: &[u8] = include_bytes!($file);

        // Inlining could copy the tables into each caller.
        #[inline(never)]
        pub const fn glyph(c: char) -> Option<$crate::RasterizedChar> {
            $(
                #[cfg(feature = $feature)]
                if matches!(c as u32, $first..=$last) {
                    use $crate::pages::{glyph, rows, window};
                    const OFFSETS: &[u8; 4 * $rows] = window(FILE, $at + $pixels);
                    const PIXELS: [u8; $pixels] = *window(FILE, $at);
                    const ROWS: &[$crate::Row] = &rows::<$rows, WIDTH>(&PIXELS, OFFSETS, $base + $at);
                    const STARTS: [u8; 2 * ($last - $first + 1)] = *window(FILE, $at + $pixels + 4 * $rows);
                    return glyph::<$height>(ROWS, &STARTS, (c as u32 - $first) as usize, WIDTH);
                }
            )*
            None
        }

        #[inline(never)]
        pub fn row_at(address: usize) -> Option<&'static [u8]> {
            $(
                #[cfg(feature = $feature)]
                if let offset @ 0..=$pixels = address.wrapping_sub($base + $at) {
                    const PIXELS: &[u8] = &{ *$crate::pages::window::<u8, $pixels>(FILE, $at) };
                    return PIXELS.get(offset..offset + WIDTH);
                }
            )*
            None
        }
    };
}
`;

const ROW = `/// A row of intensities, from the left.
///
/// With a height above 32 switched on it is a smaller type that dereferences to this one, unless
/// the feature \`slice_rows\` is on too.
pub type Row = &'static [u8];

pub const fn new<const WIDTH: usize>(pixels: &'static [u8], offset: usize, _address: usize) -> Row {
    crate::pages::window::<u8, WIDTH>(pixels, offset)
}
`;

const COMPACT_ROW = `use core::{fmt, ops::Deref, slice};

/// A row of intensities, from the left: index it or iterate over it as a \`&[u8]\`.
///
/// It takes 4 bytes, where a slice and its relocation take up to 40. With the feature
/// \`slice_rows\`, or with no height above 32, it is a plain \`&'static [u8]\`.
#[derive(Clone, Copy, Eq)]
pub struct Row(u32);

pub const fn new<const WIDTH: usize>(_pixels: &'static [u8], offset: usize, address: usize) -> Row {
    Row((address + offset) as u32)
}

impl Row {
    fn pixels(self) -> &'static [u8] {
        let found = crate::ROW_FINDERS.iter().find_map(|find| find(self.0 as usize));
        found.unwrap_or_default()
    }
}

impl Deref for Row {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        self.pixels()
    }
}

impl IntoIterator for Row {
    type Item = &'static u8;
    type IntoIter = slice::Iter<'static, u8>;

    fn into_iter(self) -> Self::IntoIter {
        self.pixels().iter()
    }
}

impl PartialEq for Row {
    fn eq(&self, other: &Self) -> bool {
        self.pixels() == other.pixels()
    }
}

impl fmt::Debug for Row {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pixels().fmt(formatter)
    }
}
`;

export const FIXED_SOURCES: Readonly<Record<string, string>> = {
  'src/pages.rs': PAGES,
  'src/row.rs': ROW,
  'src/compact_row.rs': COMPACT_ROW,
};
