import type { ComponentChildren, RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { chartSvg, drawChart } from "#core";
import { download, ExportButton } from "../components/Exports.js";
import { useOnPaper } from "../components/printing.js";
import { asFields, type Origin } from "../link/provenance.js";
import { wrapped } from "./caption.js";
import { afterDrag, afterKey, afterWheel } from "./gestures.js";
import { Legend } from "./Legend.js";
import {
  drawing,
  type Hit,
  holds,
  nearest,
  type Point,
  pixel,
  type Scene,
  type Size,
  type Window,
} from "./scene.js";

/** A press that moves less than this many pixels is a click. */
const CLICK_SLOP = 5;
const PAPER_SIZE = { width: 680, height: 330 };

interface ChartProps<Tag> {
  scene: Scene<Tag>;
  /** The selection. It lies over the canvas, so that moving it redraws nothing. */
  rings?: Point[];
  /** What the ring stands for, beside the legend and under the SVG. */
  selected?: { short: ComponentChildren; full: string };
  /** Says what the chart shows, for screen readers and under the SVG. */
  caption: string[];
  fileName: string;
  /** What the SVG is about, if not the view's own subject and link. */
  origin?: Origin;
  /** Makes the chart zoom and pan. `undefined` asks for a reset. */
  onWindow?: (window: Window | undefined) => void;
  onPick?: (tag: Tag) => void;
  onSize?: (size: Size) => void;
  tooltip?: (tag: Tag) => ComponentChildren;
  /** Buttons before the SVG button. */
  tools?: ComponentChildren;
}

/** The element's size. The object is renewed when the colour scheme or the pixel ratio changes too. */
function useSize(element: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const box = element.current;
    if (!box) return;
    const measure = () => setSize({ width: box.clientWidth, height: box.clientHeight });
    const [observer, scheme] = [
      new ResizeObserver(measure),
      matchMedia("(prefers-color-scheme: dark)"),
    ];
    observer.observe(box);
    scheme.addEventListener("change", measure);
    addEventListener("resize", measure);
    return () => {
      observer.disconnect();
      scheme.removeEventListener("change", measure);
      removeEventListener("resize", measure);
    };
  }, []);
  return size;
}

const placed = ([left, top]: Point): string => `left:${left}px;top:${top}px`;

export function Chart<Tag>({
  scene,
  rings = [],
  selected,
  caption,
  fileName,
  origin,
  onWindow,
  onPick,
  onSize,
  tooltip,
  tools,
}: ChartProps<Tag>) {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(frame);
  const [hover, setHover] = useState<Hit<Tag>>();
  const drag = useRef({
    window: scene.window,
    moved: false,
    pans: false,
    pointers: new Map<number, Record<"start" | "now", [number, number]>>(),
  });

  useEffect(() => size && onSize?.(size), [size?.width, size?.height]);
  useEffect(() => setHover(undefined), [`${scene.window.x} ${scene.window.y}`]);
  useLayoutEffect(() => {
    const request = requestAnimationFrame(() => {
      const context = canvas.current?.getContext("2d");
      if (!size || !context) return;
      context.canvas.width = Math.round(size.width * devicePixelRatio);
      context.canvas.height = Math.round(size.height * devicePixelRatio);
      // Layers come from the core's results, so once there are some, the drawing routine is loaded.
      if (!scene.layers.length) return;
      drawChart(context, ...drawing(scene, size, context.canvas));
      // The benchmark times the view's main chart.
      if (!onWindow) return;
      performance.clearMarks("chart");
      performance.mark("chart");
    });
    return () => cancelAnimationFrame(request);
  }, [scene, size]);

  const at = ({ clientX, clientY }: MouseEvent): [number, number] => {
    const box = frame.current?.getBoundingClientRect();
    return [clientX - (box?.left ?? 0), clientY - (box?.top ?? 0)];
  };
  const hit = (event: PointerEvent) =>
    size && nearest(scene, size, at(event), event.pointerType === "touch" ? 20 : 8);
  const { pointers } = drag.current;
  const regrip = () => {
    for (const pointer of pointers.values()) pointer.start = pointer.now;
    drag.current.window = scene.window;
  };
  const onPointerDown = (event: PointerEvent) => {
    if (event.button !== 0) return;
    pointers.set(event.pointerId, { start: at(event), now: at(event) });
    drag.current.moved = drag.current.pans = pointers.size > 1;
    canvas.current?.setPointerCapture(event.pointerId);
    regrip();
  };
  const onPointerMove = (event: PointerEvent) => {
    const pointer = pointers.get(event.pointerId);
    if (!pointer) return setHover(hit(event));
    pointer.now = at(event);
    drag.current.moved ||=
      Math.hypot(pointer.now[0] - pointer.start[0], pointer.now[1] - pointer.start[1]) > CLICK_SLOP;
    const [starts, ends] = (["start", "now"] as const).map((when) =>
      [...pointers.values()].map((held) => held[when]),
    );
    // One finger scrolls the page, unless it sets off sideways. The browser takes a scroll over only after a few moves.
    const [across, down] = [0, 1].map((axis) => Math.abs(pointer.now[axis] - pointer.start[axis]));
    const isOneFinger = event.pointerType === "touch" && pointers.size === 1;
    drag.current.pans ||= !isOneFinger || across > Math.max(3 * CLICK_SLOP, 2 * down);
    if (isOneFinger) ends[0] = [ends[0][0], starts[0][1]];
    if (size && drag.current.moved && drag.current.pans)
      onWindow?.(afterDrag(drag.current.window, size, starts, ends));
  };
  const onPointerEnd = (event: PointerEvent) => {
    const picked =
      pointers.delete(event.pointerId) &&
      event.type === "pointerup" &&
      !drag.current.moved &&
      hit(event);
    if (picked) onPick?.(picked.tag);
    regrip();
  };
  const onWheel = (event: WheelEvent) => {
    if (!size || !onWindow) return;
    event.preventDefault();
    onWindow(afterWheel(scene.window, size, at(event), event));
  };
  const ringsInSight = rings.filter((ring) => holds(scene.window, ring));
  const onKeyDown = (event: KeyboardEvent) => {
    const window = afterKey(scene.window, event, ringsInSight[0]);
    if (!onWindow || event.ctrlKey || event.metaKey || !(window || event.key === "0")) return;
    event.preventDefault();
    onWindow(window);
  };
  const save = () => {
    if (!size || !frame.current) return;
    const roomy = { width: Math.max(size.width, 720), height: Math.max(size.height, 400) };
    const { subject, version, link } = asFields(origin);
    const lines = [
      ...caption,
      ...(selected && ringsInSight.length ? [selected.full] : []),
      `${version}: ${subject}`,
    ].flatMap((line) => wrapped(line, roomy));
    const svg = chartSvg(
      ...drawing(scene, roomy, frame.current, { caption: lines, rings: ringsInSight }),
    );
    const description = Object.assign(document.createElement("desc"), {
      textContent: link,
    }).outerHTML;
    download(
      `${fileName}.svg`,
      "image/svg+xml",
      svg.replace(">", () => `>${description}`),
      origin,
    );
  };
  // A canvas keeps the screen's size and colours, so paper gets a drawing of its own. Its text is escaped by the core.
  const paper = useOnPaper<HTMLDivElement>((box) => {
    if (scene.layers.length)
      box.innerHTML = chartSvg(
        ...drawing(scene, PAPER_SIZE, box, { caption: null, rings: ringsInSight }),
      );
  });

  const spot = hover && size && pixel(scene.window, size, hover.point);
  const sides =
    spot &&
    size &&
    `${spot[0] > size.width / 2 ? "before" : "after"} ${spot[1] > size.height / 2 ? "above" : "below"}`;
  return (
    <figure class="chart">
      <div class={`frame ${onWindow ? "movable" : ""}`} ref={frame}>
        <canvas
          ref={canvas}
          role="img"
          aria-label={caption.join(" ")}
          tabIndex={onWindow ? 0 : undefined}
          class={hover && onPick ? "pickable" : undefined}
          {...{ onPointerDown, onPointerMove, onWheel, onKeyDown }}
          onPointerUp={onPointerEnd}
          onPointerCancel={onPointerEnd}
          onPointerLeave={() => setHover(undefined)}
        />
        {size &&
          ringsInSight.map((ring, order) => (
            <div key={order} class="spot ring" style={placed(pixel(scene.window, size, ring))} />
          ))}
        {hover && spot && (
          <div class="spot" style={placed(spot)}>
            {tooltip && <div class={`reading ${sides}`}>{tooltip(hover.tag)}</div>}
          </div>
        )}
      </div>
      <div class="on-paper light" ref={paper} />
      <figcaption class={onWindow && "steady"}>
        {selected && <p class="selected">{selected.short}</p>}
        <Legend layers={scene.layers} steadyAt={onWindow && size?.width} />
        <div class="row tools">
          {tools}
          <ExportButton onPress={save}>SVG</ExportButton>
        </div>
      </figcaption>
    </figure>
  );
}
