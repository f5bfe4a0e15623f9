// The flags of `inkgrid render`, apart from its code so that other commands do not load that.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { COLOR_PATTERN } from '../core/preview/color';
import {
  LAYOUT_CHOICES,
  MAX_WATERFALL_SIZES,
  type OutlineEffect,
  PIXEL_STYLES,
  PREVIEW_MODES,
  SCENE_NAMES,
  SETTING_RANGES,
  type ShadowEffect,
} from '../core/preview/settings';
import type { Rectangle } from '../core/text/types';

type Range = readonly [least: number, most: number];

const MAX_SIDE_PX = 1_000_000;
const OVERLAY_NAMES = ['ink', 'logical', 'lines'];
const NAMED_COLORS = new Map([
  ['black', '#000000'],
  ['white', '#ffffff'],
  ['transparent', '#00000000'],
]);

export function addRenderCommand(program: Command): void {
  const choice = (flags: string, help: string, values: readonly string[]): Option =>
    new Option(flags, help).choices(values);
  const sizePx = numberIn(SETTING_RANGES.sizePx);
  const sidePx = wholeIn([1, MAX_SIDE_PX]);
  program
    .command('render')
    .description("draw text as a PNG: white on black, and exactly the text's logical box")
    .argument('<SOURCE>', 'a project folder or a font file')
    .requiredOption('--text <T>', 'the text')
    .requiredOption('-o, --output <OUT.png>', 'the file to write')
    .addOption(choice('--mode <MODE>', 'default: pixel, or aa for an outline font', PREVIEW_MODES))
    .option('--size <PX>', "the em; a pixel font's cell height (default: that, or 32)", sizePx)
    .option('--waterfall <PX,...>', 'the text once at each size', (text) =>
      listOf(text, 1, MAX_WATERFALL_SIZES).map(sizePx),
    )
    .addOption(choice('--pixel-style <STYLE>', "the shape of a font's pixels", PIXEL_STYLES))
    .option('--fallback <FONT>', 'a font file, "none", or "default" for Noto Sans Mono')
    .option('--mark-fallback', 'colour fallback and missing glyphs')
    .optionsGroup('Layout:')
    .option('--markup', 'read tags such as [b]bold[/b] in the text')
    .option('--width <PX>', "the picture's width, which the text wraps to", sidePx)
    .option('--height <PX>', "the picture's height", sidePx)
    .option('--padding <PX>', 'the least margin around the text', wholeIn([0, 4096]))
    .option('--max-lines <N>', 'show no more lines than this', sidePx)
    .addOption(choice('--white-space <RULE>', 'as in CSS', LAYOUT_CHOICES.whiteSpace))
    .addOption(choice('--align <SIDE>', 'how lines align', LAYOUT_CHOICES.align))
    .addOption(choice('--anchor <AT>', 'the place within --height', LAYOUT_CHOICES.verticalAnchor))
    .addOption(choice('--elide <WHERE>', 'where to cut what does not fit', LAYOUT_CHOICES.elide))
    .addOption(choice('--direction <WAY>', "paragraphs' direction", LAYOUT_CHOICES.direction))
    .option(
      '--letter-spacing <PX>',
      'added between letters',
      numberIn(SETTING_RANGES.letterSpacingPx),
    )
    .option('--line-height <N>', "a multiple of the font's", numberIn(SETTING_RANGES.lineHeight))
    .option('--tab-size <N>', 'in spaces', numberIn(SETTING_RANGES.tabSize))
    .option('--no-kerning', 'ignore kerning')
    .optionsGroup('Look (a COLOR is RRGGBB or RRGGBBAA in hex, black, white or transparent):')
    .option('--color <COLOR>', 'of the text', parseColor)
    .option('--gradient <COLOR>', 'what each line fades to at its bottom', parseColor)
    .option('--background <COLOR>', 'behind the text', parseColor)
    .option('--outline <PX[,COLOR]>', 'an outline around the ink', parseOutline)
    .option('--shadow <X,Y[,BLUR[,COLOR]]>', 'a drop shadow', parseShadow)
    .option('--rotate <DEGREES>', 'clockwise', numberIn(SETTING_RANGES.rotationDegrees))
    .option('--clip <X,Y,W,H>', "show only this part of the text's box", parseClip)
    .option(
      '--threshold <N>',
      "a field's edge (default: 0.5)",
      numberIn(SETTING_RANGES.sdfThreshold),
    )
    .option(
      '--smoothing <PX>',
      "a field's fade (default: 1)",
      numberIn(SETTING_RANGES.sdfSmoothing),
    )
    .option('--show-field', 'draw the distance field itself')
    .option('--overlay <KIND,...>', `any of ${OVERLAY_NAMES.join(', ')}`, parseOverlays)
    .addOption(choice('--scene <SCENE>', 'show the text in a setting', SCENE_NAMES))
    .option('--map-zoom <N>', 'for the map scene', numberIn(SETTING_RANGES.mapZoom))
    .action(async (source, options) => (await import('./commands/render')).render(source, options));
}

function numberIn([least, most]: Range): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`"${text}" is not a number from ${least} to ${most}.`);
  };
}

function wholeIn(range: Range): (text: string) => number {
  return (text) => {
    const value = numberIn(range)(text);
    if (Number.isInteger(value)) return value;
    throw new InvalidArgumentError(`"${text}" is not a whole number.`);
  };
}

function listOf(text: string, least: number, most: number): string[] {
  const parts = text.split(',').map((part) => part.trim());
  if (parts.length >= least && parts.length <= most) return parts;
  const count = least === most ? least : `${least} to ${most}`;
  throw new InvalidArgumentError(`It takes ${count} values, with commas between.`);
}

function parseColor(text: string): string {
  const hex = text.replace(/^#/, '');
  const long = /^[\da-f]{3,4}$/i.test(hex) ? hex.replace(/./g, '$&$&') : hex;
  const color = NAMED_COLORS.get(text.toLowerCase()) ?? `#${long}`;
  if (COLOR_PATTERN.test(color)) return color;
  throw new InvalidArgumentError(`"${text}" is not a colour such as ff8800.`);
}

function parseOutline(text: string): OutlineEffect {
  const [width, color = '808080'] = listOf(text, 1, 2);
  return { widthPx: numberIn(SETTING_RANGES.outlineWidthPx)(width), color: parseColor(color) };
}

function parseShadow(text: string): ShadowEffect {
  const [x, y, blur = '0', color = '505050'] = listOf(text, 2, 4);
  const [offsetXPx, offsetYPx] = [x, y].map(numberIn(SETTING_RANGES.shadowOffsetPx));
  const blurPx = numberIn(SETTING_RANGES.shadowBlurPx)(blur);
  return { offsetXPx, offsetYPx, blurPx, color: parseColor(color) };
}

function parseClip(text: string): Rectangle {
  const parts = listOf(text, 4, 4);
  const [left, top] = parts.slice(0, 2).map(numberIn([-MAX_SIDE_PX, MAX_SIDE_PX]));
  const [width, height] = parts.slice(2).map(numberIn([0, MAX_SIDE_PX]));
  return { left, top, width, height };
}

function parseOverlays(text: string): string[] {
  const names = listOf(text, 1, OVERLAY_NAMES.length);
  if (names.every((name) => OVERLAY_NAMES.includes(name))) return names;
  throw new InvalidArgumentError(`The overlays are ${OVERLAY_NAMES.join(', ')}.`);
}
