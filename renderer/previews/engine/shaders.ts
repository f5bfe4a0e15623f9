// The sums of core/preview/composite.ts, for one instanced rectangle a quad. Machines without a
// graphics card run these on the CPU, so whatever can be is worked out for each corner instead.
import { SHADINGS, TEXEL_BIAS } from '../../../core/preview/scene';

/** Each is a vec4 of an instance, in this order. */
export const ATTRIBUTES = [
  /** The pixels to cover: left, top, width, height. */
  'box',
  /** The quad's corner, and its cosine and sine over its pixels to a texel. */
  'placement',
  /** Its corner in the atlas and its size. */
  'slot',
  /** Shading, edge, gain, and whether to premultiply. */
  'rule',
  'startColor',
  'endColor',
  'gradient',
] as const;

export const VERTEX_SHADER = `#version 300 es
${ATTRIBUTES.map((name, i) => `layout(location = ${i}) in vec4 ${name};`).join('\n')}
uniform vec4 viewBox;
out vec3 texelAndShare;
flat out vec4 quadSlot, quadRule, quadStart, quadEnd;

void main() {
  vec2 point = box.xy + box.zw * vec2(gl_VertexID & 1, gl_VertexID >> 1);
  vec2 offset = point - placement.xy;
  texelAndShare = vec3(
    dot(offset, placement.zw),
    offset.y * placement.z - offset.x * placement.w,
    dot(gradient.xyz, vec3(point, 1.0)));
  quadSlot = slot;
  quadRule = rule;
  quadStart = startColor;
  quadEnd = endColor;
  gl_Position = vec4(((point - viewBox.xy) / viewBox.zw * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}`;

const is = (shading: (typeof SHADINGS)[number]): string =>
  `quadRule.x == ${SHADINGS.indexOf(shading)}.0`;

export const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform highp sampler2D atlas;
uniform float atlasSide;
in vec3 texelAndShare;
flat in vec4 quadSlot, quadRule, quadStart, quadEnd;
out vec4 result;

void main() {
  vec2 texel = texelAndShare.xy;
  vec2 size = quadSlot.zw;
  vec2 nearest = floor(texel + ${TEXEL_BIAS}) + 0.5;
  vec2 inside = step(0.0, nearest) * step(nearest, size);
  vec2 at = clamp(${is('texels')} ? nearest : texel, vec2(0.5), size - 0.5);
  vec3 values = textureLod(atlas, (quadSlot.xy + at) / atlasSide, 0.0).rgb * inside.x * inside.y;
  float high = max(values.r, values.g);
  float median = clamp(values.b, min(values.r, values.g), high);
  vec2 overlap = max(min(texel + 0.5, size) - max(texel - 0.5, 0.0), 0.0);
  float amount = ${is('solid')}
    ? overlap.x * overlap.y
    : clamp(0.5 + (median - quadRule.y) * quadRule.z, 0.0, 1.0) * inside.x * inside.y;
  vec4 color = mix(quadStart, quadEnd, clamp(texelAndShare.z, 0.0, 1.0));
  float alpha = amount * color.a;
  result = ${is('values')}
    ? vec4(color.rgb * values, max(high, values.b)) * color.a
    : vec4(color.rgb * mix(1.0, alpha, quadRule.w), alpha);
}`;
