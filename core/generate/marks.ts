// Finds the shape of a combining mark among the glyphs that a font has.
import type { FontDocument } from '../document/document';
import { type Ink, extentOf, inkOf, splitAtGap } from './ink';

export type Placement = 'above' | 'below' | 'cedilla' | 'ogonek' | 'horn' | 'apostrophe';

export interface Mark {
  readonly name: string;
  readonly placement: Placement;
  /** Glyphs that are the mark alone, best first. */
  readonly accents: string;
  /** Letters to recover it from. */
  readonly donors: string;
  /** Punctuation that passes for it when there is nothing better. */
  readonly standIns?: string;
}

function mark(
  name: string,
  placement: Placement,
  accents: string,
  donors: string,
  standIns?: string,
): Mark {
  return { name, placement, accents, donors, standIns };
}

export const ACUTE = mark('acute', 'above', '\u0301´ˊ', 'éáóúíýćńśźÉÁÓÚ');
export const TONOS = mark('tonos', 'above', '΄\u0301´', `άέόήύώ${ACUTE.donors}`);
export const RING = mark('ring', 'above', '\u030a˚', 'åůÅŮ');
export const COMMA_BELOW = mark('comma below', 'below', '\u0326', 'șțņķļŗȘȚŅĶĻŖĢ', ',');
export const TURNED_COMMA = mark('comma above', 'above', '\u0312', 'ģ', 'ʻ‘');
export const APOSTROPHE_CARON = mark('apostrophe', 'apostrophe', '\u0315', '', "'ʼ’");

/** By combining character. */
export const MARKS: Readonly<Record<string, Mark | undefined>> = {
  '\u0300': mark('grave', 'above', '\u0300ˋ', 'èàòùìÈÀÒÙ', '`'),
  '\u0301': ACUTE,
  '\u0302': mark('circumflex', 'above', '\u0302ˆ', 'êâôûîÊÂÔÛ', '^'),
  '\u0303': mark('tilde', 'above', '\u0303˜', 'ñãõÑÃÕ', '~'),
  '\u0304': mark('macron', 'above', '\u0304ˉ¯', 'āēōūīĀĒŌŪ'),
  '\u0306': mark('breve', 'above', '\u0306˘', 'ăğŭйўĂĞŬЙЎ'),
  '\u0307': mark('dot above', 'above', '\u0307˙', 'żėċġŻĖİi'),
  '\u0308': mark('diaeresis', 'above', '\u0308¨', 'äöüëïёÄÖÜËЁ'),
  '\u0309': mark('hook above', 'above', '\u0309', 'ảẻỏủẢẺỎỦ'),
  '\u030a': RING,
  '\u030b': mark('double acute', 'above', '\u030b˝', 'őűŐŰ'),
  '\u030c': mark('caron', 'above', '\u030cˇ', 'čšžěňřČŠŽĚŇŘ'),
  '\u030f': mark('double grave', 'above', '\u030f', 'ȁȅȍȕȀȄȌȔ'),
  '\u0311': mark('inverted breve', 'above', '\u0311', 'ȃȇȏȗȂȆȎȖ'),
  '\u031b': mark('horn', 'horn', '\u031b', 'ơưƠƯ'),
  '\u0323': mark('dot below', 'below', '\u0323', 'ạẹọụẠẸỌỤ', '˙.'),
  '\u0324': mark('diaeresis below', 'below', '\u0324', 'ṳṲ', '¨'),
  '\u0325': mark('ring below', 'below', '\u0325˳', 'ḁḀ', '˚'),
  '\u0326': COMMA_BELOW,
  '\u0327': mark('cedilla', 'cedilla', '\u0327¸', 'çşÇŞ'),
  '\u0328': mark('ogonek', 'ogonek', '\u0328˛', 'ąęųįĄĘŲĮ'),
  '\u032d': mark('circumflex below', 'below', '\u032d', 'ḙṋḘṊ', 'ˆ'),
  '\u032e': mark('breve below', 'below', '\u032e', 'ḫḪ', '˘'),
  '\u0330': mark('tilde below', 'below', '\u0330˷', 'ḛṵḚṴ', '˜'),
  '\u0331': mark('macron below', 'below', '\u0331ˍ', 'ḇḏṉḆḎṈ', 'ˉ¯'),
};

/** Undefined if the font has no glyph for the character, or a blank one. */
export function glyphInk(font: FontDocument, character: string): Ink | undefined {
  const bitmap = font.glyphBitmap(character.codePointAt(0) ?? 0);
  const ink = bitmap && inkOf(bitmap);
  return ink?.length ? ink : undefined;
}

function recover(font: FontDocument, donor: string, placement: Placement): Ink | undefined {
  const ink = glyphInk(font, donor);
  if (!ink) return undefined;
  // By the gap first, since the letter under the mark may have been shortened.
  const parts = placement === 'above' ? splitAtGap(ink) : undefined;
  if (parts) return parts.above;
  const base = glyphInk(font, donor.normalize('NFD')[0]);
  if (!base) return undefined;
  const { top, bottom } = extentOf(base);
  if (placement === 'above') return ink.filter(({ y }) => y < top);
  if (placement !== 'horn') return ink.filter(({ y }) => y >= bottom);
  return ink.filter(({ x, y }) => !base.some((point) => point.x === x && point.y === y));
}

function turnedOver(ink: Ink): Ink {
  return ink.map(({ x, y }) => ({ x: -x, y: -y }));
}

/** The mark's pixels, wherever they happen to lie. */
export function findMark(font: FontDocument, wanted: Mark): Ink | undefined {
  const first = (characters: string, read: (each: string) => Ink | undefined): Ink | undefined => {
    for (const character of characters) {
      const ink = read(character);
      if (ink?.length) return ink;
    }
    return undefined;
  };
  const drawn =
    first(wanted.accents, (accent) => glyphInk(font, accent)) ??
    first(wanted.donors, (donor) => recover(font, donor, wanted.placement));
  if (drawn) return drawn;

  const commaBelow = wanted === TURNED_COMMA && findMark(font, COMMA_BELOW);
  if (commaBelow) return turnedOver(commaBelow);
  const standIn = first(wanted.standIns ?? '', (each) => glyphInk(font, each));
  if (!standIn || (wanted !== COMMA_BELOW && wanted !== APOSTROPHE_CARON)) return standIn;
  // A whole comma is too heavy for a mark: its tail is enough.
  const { bottom, height } = extentOf(standIn);
  return standIn.filter(({ y }) => y >= bottom - Math.max(2, Math.ceil(height / 2)));
}
