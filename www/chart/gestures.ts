// Turning wheel, drag, pinch and keys into a new window.
import { MARGIN, type Point, plotSize, type Range, type Size, type Window } from "./scene.js";

type Pixel = readonly [number, number];

/** Fingers closer than this along an axis say nothing about its zoom. */
const LEAST_SPREAD = 40;
/** The share of an axis that counts as its edge. */
const EDGE = 0.05;

/** A pixel as shares of the plotting area, from its bottom left corner. */
function shares(size: Size, [left, top]: Pixel): Pixel {
  const { width, height } = plotSize(size);
  return [(left - MARGIN.left) / width, 1 - (top - MARGIN.top) / height];
}

/** The range `factor` times as long, in which what was at the share `from` is at the share `to`. */
function moved([min, max]: Range, factor: number, from: number, to = from): Range {
  const start = min + (max - min) * (from - factor * to);
  return [start, start + (max - min) * factor];
}

function zoomed(window: Window, axis: "x" | "y", factor: number, share: number): Window {
  return { ...window, [axis]: moved(window[axis], factor, share) };
}

/** Zooms about a point of the window, and keeps that clear of the edges. With none, zooms about the middle. */
export function zoomedAbout(
  window: Window,
  axis: "x" | "y",
  factor: number,
  point?: Point,
): Window {
  const [min, max] = window[axis];
  const share = point ? (point[axis === "x" ? 0 : 1] - min) / (max - min) : 0.5;
  const clear = Math.max(EDGE, Math.min(share, 1 - EDGE));
  return { ...window, [axis]: moved(window[axis], factor, share, clear) };
}

/** The wheel zooms across, or up and down with Shift or over the vertical axis. */
export function afterWheel(window: Window, size: Size, at: Pixel, event: WheelEvent): Window {
  const [across, up] = shares(size, at);
  const delta =
    (event.deltaY || event.deltaX) * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 4 : 1);
  const factor = Math.exp(Math.max(-1, Math.min(1, delta / 400)));
  return event.shiftKey || across < 0
    ? zoomed(window, "y", factor, up)
    : zoomed(window, "x", factor, across);
}

/** The window after one or two pointers have gone from `starts` to `ends`. */
export function afterDrag(window: Window, size: Size, starts: Pixel[], ends: Pixel[]): Window {
  const along = (axis: 0 | 1) => {
    const spread = (pixels: Pixel[]) => Math.abs(pixels[0][axis] - pixels[pixels.length - 1][axis]);
    const middle = (pixels: Pixel[]) =>
      pixels.reduce((sum, at) => sum + shares(size, at)[axis], 0) / pixels.length;
    const factor =
      spread(starts) < LEAST_SPREAD ? 1 : spread(starts) / Math.max(spread(ends), LEAST_SPREAD / 4);
    return moved(axis ? window.y : window.x, factor, middle(starts), middle(ends));
  };
  return { x: along(0), y: along(1) };
}

/** The plain arrow keys belong to the stepper, so panning takes Shift. Keys zoom about the selection. */
export function afterKey(
  window: Window,
  { key, shiftKey }: KeyboardEvent,
  selection?: Point,
): Window | undefined {
  const pan = (axis: "x" | "y", share: number) =>
    shiftKey ? { ...window, [axis]: moved(window[axis], 1, share, 0) } : undefined;
  const zoom = (axis: "x" | "y", factor: number) => zoomedAbout(window, axis, factor, selection);
  const actions: Record<string, () => Window | undefined> = {
    "+": () => zoom("x", 2 / 3),
    "=": () => zoom("x", 2 / 3),
    "-": () => zoom("x", 3 / 2),
    "]": () => zoom("y", 2 / 3),
    "[": () => zoom("y", 3 / 2),
    ArrowLeft: () => pan("x", -0.15),
    ArrowRight: () => pan("x", 0.15),
    ArrowUp: () => pan("y", 0.15),
    ArrowDown: () => pan("y", -0.15),
  };
  return actions[key]?.();
}
