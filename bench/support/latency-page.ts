// Runs in the editor's page. Playwright sends it as text, so it uses nothing outside itself.
import type { Point } from '../../core/bitmap';

/** From the time that the browser process stamped on the pointer event. */
export interface Repaint {
  /** Until the script that drew has returned. */
  readonly drawnMs: number;
  /** Until the page has rendered the next frame and handed it to the compositor. */
  readonly renderedMs: number;
}

export interface Answer {
  readonly canvas: Repaint;
  /** Of the last of them. */
  readonly previews: Repaint;
}

export interface Stopwatch {
  /** To be called before the event. */
  arm(): void;
  /** Fails unless the glyph canvas shows ink under the pointer, or none, as it should. */
  read(at: Point, isInk: boolean): Promise<Answer>;
}

export function installStopwatch([canvasSelector, previewSelector]: string[]): Stopwatch {
  const glyphCanvas = document.querySelector(canvasSelector) as HTMLCanvasElement;
  const previews = [...document.querySelectorAll(previewSelector)];
  const waiting = new Map<Element, (repaint: Promise<Repaint>) => void>();
  let eventAtMs: number | undefined;
  let repaints: Promise<Repaint>[] = [];

  async function timeRepaint(startMs: number): Promise<Repaint> {
    await Promise.resolve();
    const drawnMs = performance.now() - startMs;
    await new Promise(requestAnimationFrame);
    // A message posted from an animation frame arrives after that frame's layout and paint.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    port1.close();
    return { drawnMs, renderedMs: performance.now() - startMs };
  }

  for (const type of ['pointerdown', 'pointerrawupdate', 'pointermove'])
    addEventListener(type, (event) => (eventAtMs ??= event.timeStamp), { capture: true });
  // A preview draws only what has changed, so a call shows that the edit has reached it.
  const { prototype } = CanvasRenderingContext2D;
  for (const method of ['clearRect', 'putImageData'] as const) {
    const draw = prototype[method];
    prototype[method] = function (this: CanvasRenderingContext2D, ...args: unknown[]): void {
      Reflect.apply(draw, this, args);
      if (eventAtMs === undefined) return;
      waiting.get(this.canvas)?.(timeRepaint(eventAtMs));
      waiting.delete(this.canvas);
    };
  }

  return {
    arm() {
      eventAtMs = undefined;
      repaints = [glyphCanvas, ...previews].map(
        (canvas) => new Promise((resolve) => waiting.set(canvas, resolve)),
      );
    },
    async read(at, isInk) {
      const [canvas, ...others] = await Promise.race([
        Promise.all(repaints),
        new Promise<never>((_, reject) => setTimeout(reject, 5000, new Error('No repaint came.'))),
      ]);
      const { left, top } = glyphCanvas.getBoundingClientRect();
      const shown = glyphCanvas.getContext('2d')?.getImageData(at.x - left, at.y - top, 1, 1);
      if ((shown?.data[0] === 255) !== isInk) throw new Error('The canvas lacks the edit.');
      return { canvas, previews: others.reduce((a, b) => (b.drawnMs > a.drawnMs ? b : a)) };
    },
  };
}
