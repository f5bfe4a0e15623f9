// Haloed labels over an invented country. They keep their size as the land is zoomed under them.
import type { Point } from '../../bitmap';
import type { Rectangle } from '../../text/types';
import type { Stage, StageContext, StageItem, TextBlock } from '../stage';
import { withoutCollisions } from './collision';
import { FORESTS, PLACES, type Place, type PlaceKind, RIVER, ROADS, WATERS } from './map-world';
import { filledDisc, filledPolygon, strokedPath } from './shapes';

/** Each step of zoom doubles it. */
const SCALE_AT_ZOOM_0 = 0.7;
const HALO_CSS_PX = 1.5;
const LABEL_GAP_CSS_PX = 2;

const COLORS = {
  land: '#f2efe6',
  forest: '#d3e5c1',
  water: '#a9d2e6',
  minorRoad: '#d6cdb9',
  majorRoad: '#f0b25c',
  halo: '#ffffff',
};

/** `size` is a share of the preview's size. */
const LOOKS: Record<PlaceKind, { size: number; color: string; dotRadiusCssPx: number }> = {
  city: { size: 1, color: '#1c1c22', dotRadiusCssPx: 3 },
  water: { size: 0.8, color: '#22618c', dotRadiusCssPx: 0 },
  town: { size: 0.8, color: '#33343c', dotRadiusCssPx: 2 },
  village: { size: 0.62, color: '#3f3c35', dotRadiusCssPx: 1.5 },
};

interface Label {
  /** All the room that it needs, with its halo and its dot. */
  readonly box: Rectangle;
  readonly items: readonly StageItem[];
}

function labelOf({ name, kind }: Place, at: Point, context: StageContext): Label {
  const { settings, pixelRatio } = context;
  const { size, color, dotRadiusCssPx } = LOOKS[kind];
  const halo = settings.outline ?? { widthPx: HALO_CSS_PX * pixelRatio, color: COLORS.halo };
  const { letterSpacingPx, kerning } = settings.layout;
  const text = {
    spans: [{ text: name }],
    options: { sizePx: Math.max(1, settings.sizePx * size), letterSpacingPx, kerning },
  };
  const { width, height } = context.measure(text).logicalBox;
  const dotRadiusPx = dotRadiusCssPx * pixelRatio;
  const anchor = {
    x: Math.round(at.x - width / 2),
    y: Math.round(dotRadiusPx > 0 ? at.y - dotRadiusPx - height : at.y - height / 2),
  };
  const block: TextBlock = {
    kind: 'text',
    ...text,
    anchor,
    style: { color, gradientColor: null, outline: halo, rotationDegrees: 0 },
  };
  return {
    box: {
      left: anchor.x - halo.widthPx,
      top: anchor.y - halo.widthPx,
      width: width + 2 * halo.widthPx,
      height: height + 2 * Math.max(dotRadiusPx, halo.widthPx),
    },
    items: dotRadiusPx > 0 ? [...filledDisc(color, at, dotRadiusPx), block] : [block],
  };
}

export function mapStage(context: StageContext): Stage {
  const { width, height, pixelRatio, settings } = context;
  const scale = SCALE_AT_ZOOM_0 * 2 ** settings.mapZoom * pixelRatio;
  const project = ({ x, y }: Point): Point => ({
    x: width / 2 + x * scale,
    y: height / 2 + y * scale,
  });
  const fill = (color: string, points: readonly Point[]): StageItem[] =>
    filledPolygon(color, points.map(project), context);
  const stroke = (color: string, widthAtZoom0: number, points: readonly Point[]): StageItem[] =>
    strokedPath(
      color,
      widthAtZoom0 * (1 + settings.mapZoom / 2) * pixelRatio,
      points.map(project),
      context,
    );

  // Labels out of view take part, so that resizing the view hides and shows none within it.
  const labels = withoutCollisions(
    PLACES.map((place) => labelOf(place, project(place), context)),
    LABEL_GAP_CSS_PX * pixelRatio,
  ).filter(
    ({ box }) =>
      box.left < width && box.left + box.width > 0 && box.top < height && box.top + box.height > 0,
  );
  return {
    items: [
      ...FORESTS.flatMap((forest) => fill(COLORS.forest, forest)),
      ...stroke(COLORS.water, 1.6, RIVER),
      ...ROADS.flatMap(({ isMajor, points }) =>
        isMajor ? [] : stroke(COLORS.minorRoad, 1, points),
      ),
      ...WATERS.flatMap((water) => fill(COLORS.water, water)),
      ...ROADS.flatMap(({ isMajor, points }) =>
        isMajor ? stroke(COLORS.majorRoad, 1.7, points) : [],
      ),
      ...labels.flatMap(({ items }) => items),
    ],
    contentHeightPx: height,
    background: COLORS.land,
  };
}
