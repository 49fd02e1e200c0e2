import type { ComponentChildren } from "preact";
import type { Status } from "#types";
import { Display, Prose, Tex } from "./Tex.js";

const STATUS: Record<Status, [mark: string, name: string, meaning: string]> = {
  explicit: ["✓", "Explicit", "proved, with its constant"],
  asymptotic: ["∼", "Asymptotic", "proved exponent, no constant"],
  assumed: ["!", "Assumed", "true only if your constants are valid"],
  none: ["∅", "None", "no measure follows"],
};

export function StatusBadge({ status }: { status: Status }) {
  const [mark, name] = STATUS[status];
  return (
    <span class={`badge ${status}`}>
      <span aria-hidden="true">{mark}</span> {name}
    </span>
  );
}

interface TheoremProps {
  status: Status;
  /** In place of the status's usual meaning. */
  meaning?: string;
  lead?: string;
  inequality?: string | null;
  definitions?: string[];
  children?: ComponentChildren;
}

/** A result stated as a theorem, under its status. */
export function Theorem({
  status,
  meaning = STATUS[status][2],
  lead,
  inequality,
  definitions = [],
  children,
}: TheoremProps) {
  return (
    <div class={`theorem ${status}`}>
      <p class="status">
        <StatusBadge status={status} /> {meaning}
      </p>
      {lead && (
        <p class="lead">
          <Prose>{lead}</Prose>
        </p>
      )}
      {inequality && <Display>{inequality}</Display>}
      {definitions.length > 0 && (
        <p class="definitions">
          where{" "}
          {definitions.map((definition) => (
            <Tex key={definition}>{definition}</Tex>
          ))}
        </p>
      )}
      {children}
    </div>
  );
}

export function Proof({ steps }: { steps: string[] }) {
  return (
    <ol class="proof">
      {steps.map((step) => (
        <li key={step}>
          <Prose>{step}</Prose>
        </li>
      ))}
    </ol>
  );
}
