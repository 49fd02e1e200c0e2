// What a view asks a chart to show, and its translation for the drawing routine in the core.
import type { Axis, Chart, Line, Marker, Shade } from "#types";

export type Point = [number, number];

export type Range = readonly [number, number];

export interface Window {
  x: Range;
  y: Range;
}

/** A CSS custom property, without its dashes. */
export type Hue = "ink" | "muted" | "blue" | "orange" | "green" | "purple" | "red";

export interface Layer<Tag = never> {
  /** For the legend. */
  name?: string;
  hue: Hue;
  opacity?: number;
  marker?: Marker;
  size?: number;
  hollow?: boolean;
  line?: Line;
  weight?: number;
  /** The points are the corners of a region to tint. */
  filled?: boolean;
  /** Written on the chart, at the line's end. */
  label?: string;
  labelBelow?: boolean;
  /** x and y in turn. NaN breaks a line. */
  points: readonly number[];
  /** What the point at an index stands for, if it can be picked. */
  tag?: (index: number) => Tag;
}

export interface Scene<Tag = never> {
  window: Window;
  x: Pick<Axis, "label" | "scale">;
  y: Pick<Axis, "label" | "scale">;
  layers: Layer<Tag>[];
  shade?: Shade;
}

export interface Size {
  width: number;
  height: number;
}

export const MARGIN = { top: 26, right: 12, bottom: 42, left: 48 };

export const plotSize = ({ width, height }: Size): Size => ({
  width: width - MARGIN.left - MARGIN.right,
  height: height - MARGIN.top - MARGIN.bottom,
});

/** Where a point of the scene is, in CSS pixels from the chart's corner. */
export function pixel(
  { x, y }: Window,
  size: Size,
  [across, up]: readonly [number, number],
): [number, number] {
  const { width, height } = plotSize(size);
  return [
    MARGIN.left + ((across - x[0]) / (x[1] - x[0])) * width,
    MARGIN.top + ((y[1] - up) / (y[1] - y[0])) * height,
  ];
}

/** A dashed line across the window. */
export function rule({ x }: Window, y: number, label: string, hue: Hue = "muted"): Layer {
  return { hue, line: "dashed", label, points: [x[0], y, x[1], y] };
}

/** The same line, named in the legend and not on the chart. */
export function legendRule(window: Window, y: number, name: string, hue?: Hue): Layer {
  return { ...rule(window, y, name, hue), label: undefined, name };
}

/** The legend's entry for a chart's ring. It draws nothing. */
export function ringKey(name: string): Layer {
  return { name, hue: "ink", marker: "circle", hollow: true, points: [] };
}

/** A range that holds the finite values, with some room at each end. */
export function padded(values: readonly number[], share = 0.06): Range {
  const finite = values.filter(Number.isFinite);
  if (!finite.length) return [0, 1];
  const [min, max] = [
    finite.reduce((a, b) => Math.min(a, b)),
    finite.reduce((a, b) => Math.max(a, b)),
  ];
  const room = (max - min || 1) * share;
  return [min - room, max + room];
}

export const holds = ({ x, y }: Window, [across, up]: Point): boolean =>
  across >= x[0] && across <= x[1] && up >= y[0] && up <= y[1];

/** What a downloaded chart has drawn into it, and the page lays over the canvas or beside it. */
interface ForFile {
  caption: string[] | null;
  rings: Point[];
}

/** The arguments of the drawing routine. Colours are those in force at `themed`. */
export function drawing<Tag>(
  scene: Scene<Tag>,
  size: Size,
  themed: Element,
  file?: ForFile,
): [Chart, Float64Array] {
  const style = getComputedStyle(themed);
  const colour = (name: string) =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
  const axis = (name: "x" | "y"): Axis => ({
    ...scene[name],
    min: scene.window[name][0],
    max: scene.window[name][1],
  });
  const chart: Chart = {
    ...size,
    margin: [MARGIN.top, MARGIN.right, MARGIN.bottom, MARGIN.left],
    pixelRatio: file ? 1 : devicePixelRatio,
    paper: colour("card"),
    ink: colour("ink"),
    muted: colour("muted"),
    x: axis("x"),
    y: axis("y"),
    series: scene.layers.map((layer) => ({
      name: layer.name ?? "",
      colour: colour(layer.hue),
      opacity: layer.opacity ?? 1,
      marker: layer.marker ?? null,
      size: layer.size ?? 3,
      hollow: layer.hollow ?? false,
      line: layer.line ?? null,
      weight: layer.weight ?? 1.375,
      filled: layer.filled ?? false,
      label: layer.label ?? null,
      labelBelow: layer.labelBelow ?? false,
      count: layer.points.length / 2,
    })),
    shade: scene.shade ?? null,
    rings: file?.rings ?? [],
    caption: file?.caption ?? null,
  };
  const data = new Float64Array(
    scene.layers.reduce((length, layer) => length + layer.points.length, 0),
  );
  scene.layers.reduce((start, layer) => {
    data.set(layer.points, start);
    return start + layer.points.length;
  }, 0);
  return [chart, data];
}

export interface Hit<Tag> {
  tag: Tag;
  point: Point;
}

/** The pickable point nearest a pixel. Larger markers pull harder, so that they can be hit inside a cloud. */
export function nearest<Tag>(
  scene: Scene<Tag>,
  size: Size,
  [left, top]: [number, number],
  reach: number,
): Hit<Tag> | undefined {
  let best: (Hit<Tag> & { distance: number }) | undefined;
  for (const { points, tag, size: radius = 3 } of scene.layers) {
    for (let index = 0; tag && index < points.length; index += 2) {
      const point: Point = [points[index], points[index + 1]];
      if (!holds(scene.window, point)) continue;
      const [across, down] = pixel(scene.window, size, point);
      const distance = Math.hypot(across - left, down - top) - 2 * radius;
      if (distance < (best?.distance ?? reach)) best = { tag: tag(index / 2), point, distance };
    }
  }
  return best;
}
