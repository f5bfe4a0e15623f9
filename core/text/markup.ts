// How a designer types spans: [b] [light] [u] [s] [size=24] [color=#f80], each closed by [/name].
// A tag left open runs to the end. Whatever is not a valid tag stays text, and so does \[b].
import type { Span } from './types';

type Look = Omit<Span, 'text'>;

export const MAX_SPAN_SIZE_PX = 1024;
const TAG = /(\\?)\[(\/?)([a-z]+)(?: *= *([^[\]\s]+))?\]/gi;
const SWITCHES = new Map<string, Look>([
  ['b', { weight: 'bold' }],
  ['light', { weight: 'light' }],
  ['u', { underline: true }],
  ['s', { strikeThrough: true }],
]);

export function parseMarkup(text: string): Span[] {
  const spans: Span[] = [];
  const open: { name: string; look: Look }[] = [];
  let pending = '';
  let position = 0;
  const endSpan = (): void => {
    if (pending)
      spans.push(open.reduce<Span>((span, { look }) => ({ ...span, ...look }), { text: pending }));
    pending = '';
  };
  for (const match of text.matchAll(TAG)) {
    const [tag, backslash, slash, typedName] = match;
    const name = typedName.toLowerCase().replace('colour', 'color');
    const value = match.at(4);
    const look = slash ? undefined : lookOf(name, value);
    const closes = slash && !value ? open.findLastIndex((each) => each.name === name) : -1;
    pending += text.slice(position, match.index);
    position = match.index + tag.length;
    if (backslash) {
      const isTag = look ?? (slash && (SWITCHES.has(name) || name === 'size' || name === 'color'));
      pending += isTag ? tag.slice(1) : tag;
    } else if (look) {
      endSpan();
      open.push({ name, look });
    } else if (closes >= 0) {
      endSpan();
      open.splice(closes, 1);
    } else pending += tag;
  }
  pending += text.slice(position);
  endSpan();
  return spans;
}

function lookOf(name: string, value: string | undefined): Look | undefined {
  if (value === undefined) return SWITCHES.get(name);
  if (name === 'size') {
    const sizePx = Number(/^(\d+(?:\.\d+)?)(?:px)?$/i.exec(value)?.[1]);
    return sizePx >= 1 && sizePx <= MAX_SPAN_SIZE_PX ? { sizePx } : undefined;
  }
  const digits = name === 'color' && /^#?([\da-f]{3}|[\da-f]{6})$/.exec(value.toLowerCase())?.[1];
  if (!digits) return undefined;
  return { color: `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}` };
}
