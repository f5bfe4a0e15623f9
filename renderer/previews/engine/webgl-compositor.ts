import { channelsOf } from '../../../core/preview/color';
import { boxOfQuad, intersection, isEmpty } from '../../../core/preview/geometry';
import {
  type Blend,
  type Picture,
  type Quad,
  SHADINGS,
  type SceneRaster,
  rasterIdsOf,
  rasterOf,
} from '../../../core/preview/scene';
import type { PixelBox } from '../../../core/raster/raster';
import { AtlasSlots } from './atlas-slots';
import { ATTRIBUTES, FRAGMENT_SHADER, VERTEX_SHADER } from './shaders';

/** Every WebGL2 has textures this large. */
const ATLAS_SIDE = 2048;
const FLOATS_PER_QUAD = ATTRIBUTES.length * 4;

/** Draws scenes, without their background, from one atlas of all the rasters in use. */
export class WebglCompositor {
  #slots = new AtlasSlots(ATLAS_SIDE);
  readonly #viewBox: WebGLUniformLocation | null;

  /** Undefined where WebGL2 is missing, lost, broken or emulated. */
  static on(canvas: HTMLCanvasElement): WebglCompositor | undefined {
    const gl = canvas.getContext('webgl2', { antialias: false, depth: false });
    const program = gl && !gl.isContextLost() && !isEmulated(gl) && linkProgram(gl);
    return program ? new WebglCompositor(canvas, gl, program) : undefined;
  }

  private constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly gl: WebGL2RenderingContext,
    program: WebGLProgram,
  ) {
    gl.useProgram(program);
    this.#viewBox = gl.getUniformLocation(program, 'viewBox');
    gl.uniform1f(gl.getUniformLocation(program, 'atlasSide'), ATLAS_SIDE);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, ATLAS_SIDE, ATLAS_SIDE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    ATTRIBUTES.forEach((_, i) => {
      gl.enableVertexAttribArray(i);
      gl.vertexAttribPointer(i, 4, gl.FLOAT, false, FLOATS_PER_QUAD * 4, i * 16);
      gl.vertexAttribDivisor(i, 1);
    });
    gl.enable(gl.BLEND);
  }

  /**
   * Draws a part of the picture in the top left corner of `canvas`. False if it cannot: the
   * context is lost, or the part or its rasters are too large.
   */
  draw(picture: Picture, part: PixelBox): boolean {
    const { gl, canvas } = this;
    if (gl.isContextLost() || !this.#load(picture)) return false;
    // Copying from the canvas may cost its whole area, so it does not stay much too large.
    const fits = (has: number, needs: number): boolean => has >= needs && has <= 2 * needs + 512;
    if (!fits(canvas.width, part.width)) canvas.width = part.width;
    if (!fits(canvas.height, part.height)) canvas.height = part.height;
    const { width, height } = canvas;
    if (gl.drawingBufferWidth !== width || gl.drawingBufferHeight !== height) return false;
    gl.viewport(0, 0, width, height);
    gl.uniform4f(this.#viewBox, part.left, part.top, width, height);
    gl.clear(gl.COLOR_BUFFER_BIT);

    const batches: { blend: Blend; floats: number[] }[] = [];
    for (const { blend, clip, quads } of picture.scene.layers) {
      const visible = intersection(clip, part);
      for (const quad of quads) {
        const box = boxOfQuad(quad, visible);
        if (isEmpty(box)) continue;
        if (batches.at(-1)?.blend !== blend) batches.push({ blend, floats: [] });
        batches[batches.length - 1].floats.push(...this.#instance(quad, box, blend));
      }
    }
    for (const { blend, floats } of batches) {
      gl.blendEquation(blend === 'max' ? gl.MAX : gl.FUNC_ADD);
      gl.blendFunc(blend === 'add' ? gl.SRC_ALPHA_SATURATE : gl.ONE_MINUS_DST_ALPHA, gl.ONE);
      gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(floats), gl.STREAM_DRAW);
      gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, floats.length / FLOATS_PER_QUAD);
    }
    return true;
  }

  /** An edited glyph's old raster is no longer held, so the new one takes its slot. */
  #load(picture: Picture): boolean {
    this.#slots.keepOnly((id) => picture.rasters.has(id));
    const rasters = rasterIdsOf(picture.scene).map((id) => rasterOf(picture, id));
    if (rasters.every((raster) => this.#upload(raster))) return true;
    this.#slots = new AtlasSlots(ATLAS_SIDE);
    return rasters.every((raster) => this.#upload(raster));
  }

  #upload(raster: SceneRaster): boolean {
    if (this.#slots.get(raster.id)) return true;
    const slot = this.#slots.add(raster.id, raster);
    if (!slot) return false;
    const { gl } = this;
    const { width, height, channels, data } = raster;
    const texels = new Uint8Array(width * height * 4);
    for (let i = 0; i < width * height; i++) {
      for (let channel = 0; channel < 3; channel++) {
        texels[i * 4 + channel] = data[i * channels + (channel % channels)];
      }
    }
    const { x, y } = slot;
    gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, texels);
    return true;
  }

  /** In the order of `ATTRIBUTES`. */
  #instance(quad: Quad, box: PixelBox, blend: Blend): number[] {
    const { rasterId, radians, pxPerTexel, gradient } = quad;
    const slot = rasterId === undefined ? undefined : this.#slots.get(rasterId);
    const toUnit = (color: number): number[] => channelsOf(color).map((channel) => channel / 255);
    return [
      [box.left, box.top, box.width, box.height],
      [quad.x, quad.y, Math.cos(radians) / pxPerTexel, Math.sin(radians) / pxPerTexel],
      [slot?.x ?? 0, slot?.y ?? 0, quad.width, quad.height],
      [SHADINGS.indexOf(quad.shading), quad.edge ?? 0.5, quad.gain ?? 1, blend === 'add' ? 0 : 1],
      toUnit(quad.color),
      toUnit(gradient?.color ?? quad.color),
      [gradient?.perX ?? 0, gradient?.perY ?? 0, gradient?.atOrigin ?? 0, 0],
    ].flat();
  }
}

/**
 * Without a GPU, the software compositor answers sooner than WebGL does. Chromium does not always
 * count SwiftShader as a `failIfMajorPerformanceCaveat`, so the renderer's name decides.
 */
function isEmulated(gl: WebGL2RenderingContext): boolean {
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  const name = String(gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  return /SwiftShader|llvmpipe|softpipe|Basic Render|Software/i.test(name);
}

function linkProgram(gl: WebGL2RenderingContext): WebGLProgram | undefined {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX_SHADER],
    [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
  ] as const) {
    const shader = gl.createShader(type);
    if (!shader) return undefined;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  return gl.getProgramParameter(program, gl.LINK_STATUS) ? program : undefined;
}
