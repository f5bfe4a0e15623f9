//! Uses only the API of noto-sans-mono-bitmap. For each character of its argument it prints the
//! width, the height and the pixels in hexadecimal. The test supplies `FACES`.
use noto_sans_mono_bitmap::{get_raster, get_raster_width, FontWeight, RasterHeight};

include!("faces.rs");

const _: usize = get_raster_width(FACES[0].0, FACES[0].1) + FACES[0].0.val();
const _: () = assert!(get_raster('\u{10FFFF}', FACES[0].0, FACES[0].1).is_none());

fn main() {
    let text = std::env::args().nth(1).unwrap();
    for &(weight, size) in FACES {
        for c in text.chars() {
            let glyph = match get_raster(c, weight, size) {
                Some(glyph) => glyph,
                None => {
                    println!("none");
                    continue;
                }
            };
            assert_eq!(glyph.width(), get_raster_width(weight, size));
            assert_eq!(glyph.height(), size.val());
            #[cfg(feature = "exact")]
            let _: &'static [&'static [u8]] = glyph.raster();
            print!("{} {} ", glyph.width(), glyph.height());
            for (y, row) in glyph.raster().iter().enumerate() {
                assert_eq!((*row).into_iter().count(), row.len());
                for (x, intensity) in row.iter().enumerate() {
                    assert_eq!(glyph.raster()[y][x], *intensity);
                    print!("{intensity:02x}");
                }
            }
            println!();
        }
    }
}
