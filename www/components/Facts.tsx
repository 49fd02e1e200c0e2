import type { ComponentChildren } from "preact";
import { Sym, type SymbolName } from "./Sym.js";

/** A list of named values. */
export function Facts({ children }: { children: ComponentChildren }) {
  return <dl class="facts">{children}</dl>;
}

export function Fact({
  of,
  label,
  children,
}: {
  of?: SymbolName;
  label?: ComponentChildren;
  children: ComponentChildren;
}) {
  return (
    <div>
      <dt>{of ? <Sym name={of} /> : label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

interface TableProps {
  label: string;
  head: ComponentChildren[];
  /** Keeps a long table to a box that scrolls. */
  tall?: boolean;
  children: ComponentChildren;
}

export function Table({ label, head, tall, children }: TableProps) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must be reachable by keyboard
    <section class={tall ? "table tall" : "table"} aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {head.map((cell, column) => (
              <th key={column} scope="col">
                {cell}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </section>
  );
}
