// Runs in the browser: draws an exported atlas with the engines that it is meant for, white on
// black, and returns the canvas's red channel. `x` and `baseline` place the first glyph's origin.
/* global OffscreenCanvas, fetch */
import { Application, Assets, BitmapText } from 'pixi.js';
import * as THREE from 'three';
import { MSDFTextGeometry, MSDFTextMaterial } from 'three-msdf-text-utils';

function redOf(canvas) {
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  context.drawImage(canvas, 0, 0);
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  return Array.from(data.filter((_, i) => i % 4 === 0));
}

let app;

async function pixi({ url, text, sizePx, width, height, x, baseline }) {
  if (!app) await (app = new Application()).init({ preference: 'webgl', autoStart: false });
  app.renderer.resize(width, height);

  const font = await Assets.load(url);
  if (font.distanceField.type === 'none') {
    for (const { texture } of font.pages) texture.source.scaleMode = 'nearest';
  }
  const label = new BitmapText({
    text,
    style: { fontFamily: font.fontFamily, fontSize: sizePx, fill: 'white' },
  });

  // PixiJS puts the first baseline a whole line below the label's top.
  label.position.set(x, baseline - sizePx);
  app.stage.addChild(label);
  app.render();
  label.removeFromParent();
  return redOf(app.canvas);
}

let renderer;

async function three({ url, text, sizePx, width, height, x, baseline }) {
  const font = await (await fetch(url)).json();
  const material = new MSDFTextMaterial({ side: THREE.DoubleSide });
  // The shader divides by zero wherever a field is flat, and software WebGL then draws at random.
  material.fragmentShader = `#define fwidth(x) max(abs(dFdx(x)) + abs(dFdy(x)), 1e-6)\n${material.fragmentShader}`;
  material.uniforms.uMap.value = await new THREE.TextureLoader().loadAsync(
    new URL(font.pages[0], url).href,
  );
  const mesh = new THREE.Mesh(new MSDFTextGeometry({ text, font }), material);
  const scale = sizePx / font.info.size;
  mesh.scale.set(scale, -scale, 1);

  mesh.position.set(x, height - baseline, 0);
  renderer ??= new THREE.WebGLRenderer();
  renderer.setSize(width, height);
  renderer.render(
    new THREE.Scene().add(mesh),
    new THREE.OrthographicCamera(0, width, height, 0, -1, 1),
  );
  return redOf(renderer.domElement);
}

globalThis.engines = { pixi, three };
