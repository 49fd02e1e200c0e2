import { useLayoutEffect, useRef } from "preact/hooks";
import type { Layer } from "./scene.js";

const SHAPES = {
  circle: "M12 2.5a3.5 3.5 0 1 0 .01 0Z",
  square: "M9 3h6v6H9Z",
  triangle: "M12 2l4 7H8Z",
  diamond: "M12 1.5 16.5 6 12 10.5 7.5 6Z",
};

export function Swatch({
  hue,
  marker,
  hollow,
  line,
}: Pick<Layer, "hue" | "marker" | "hollow" | "line">) {
  const colour = `var(--${hue})`;
  return (
    <svg
      class="swatch"
      viewBox={line ? "0 0 24 12" : "6 0 12 12"}
      width={line ? 24 : 12}
      height="12"
      aria-hidden="true"
    >
      {line && (
        <path
          d="M0 6h24"
          stroke={colour}
          stroke-width="1.4"
          stroke-dasharray={line === "dashed" ? "5 4" : undefined}
        />
      )}
      {marker && <path d={SHAPES[marker]} fill={hollow ? "var(--card)" : colour} stroke={colour} />}
    </svg>
  );
}

/** While `steadyAt`, the chart's width, stays the same, it gives up no height, which would move the controls below. */
export function Legend<Tag>({ layers, steadyAt }: { layers: Layer<Tag>[]; steadyAt?: number }) {
  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => void list.current?.style.removeProperty("min-height"), [steadyAt]);
  useLayoutEffect(() => {
    if (steadyAt && list.current)
      list.current.style.minHeight = `${list.current.getBoundingClientRect().height}px`;
  }, [steadyAt, layers.map(({ name }) => name).join()]);
  return (
    <ul ref={list} class="legend" aria-label="Legend">
      {layers.map(
        (layer) =>
          layer.name && (
            <li key={layer.name}>
              <Swatch {...layer} /> {layer.name}
            </li>
          ),
      )}
    </ul>
  );
}
