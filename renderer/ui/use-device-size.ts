import { type RefObject, useLayoutEffect, useState } from 'react';
import type { Size } from '../../core/bitmap';

/** An element's inner size in device pixels. It follows a move to a display of another scale. */
export function useDeviceSize(ref: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = (): void =>
      setSize({
        width: Math.floor(element.clientWidth * devicePixelRatio),
        height: Math.floor(element.clientHeight * devicePixelRatio),
      });
    measure();
    const observer = new ResizeObserver(measure);
    // Safari lacks the device-pixel box.
    const hasDeviceBox = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
    observer.observe(element, { box: hasDeviceBox ? 'device-pixel-content-box' : 'content-box' });
    return () => observer.disconnect();
  }, [ref]);
  return size;
}
