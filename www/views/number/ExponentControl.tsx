import { useEffect, useState } from "preact/hooks";
import { Field } from "../../components/Field.js";
import type { Refusal } from "../../engine/protocol.js";

/** The stops that the scale names, as shares of its length. A phone has room for every second. */
const TICKS = [0, 0.25, 0.5, 0.75, 1];

interface SliderProps {
  stops: string[];
  exponent?: string;
  degree: number;
  onChoose: (exponent: string) => void;
}

/** The exponents in reach, spaced by the work that they take, between Roth's and Liouville's. */
function Slider({ stops, exponent, degree, onChoose }: SliderProps) {
  const last = stops.length - 1;
  const above = stops.findIndex((stop) => Number(stop) >= Number(exponent));
  const [held, setHeld] = useState<number>();
  useEffect(() => setHeld(undefined), [exponent]);
  const position = held ?? (above < 0 ? last : above);
  const ticks = new Set(TICKS.map((share) => Math.round(share * last)));
  return (
    <div class="slider">
      <small title="Roth: any exponent above 2 holds, with a constant that nobody knows">
        <b>2</b> Roth
      </small>
      <div class="track">
        <input
          type="range"
          aria-label="Exponent"
          aria-valuetext={stops[position]}
          min={0}
          max={last}
          value={position}
          onInput={({ currentTarget: { valueAsNumber } }) => {
            setHeld(valueAsNumber);
            onChoose(stops[valueAsNumber]);
          }}
        />
        <div class="ticks" aria-hidden="true">
          {[...ticks].map((tick) => (
            <span key={tick} style={`left:${(100 * tick) / last}%`}>
              {stops[tick]}
            </span>
          ))}
        </div>
      </div>
      <small title="Liouville: the degree, which holds for every algebraic number">
        <b>{degree}</b> Liouville
      </small>
    </div>
  );
}

interface ControlProps {
  stops: string[];
  exponent?: string;
  degree?: number;
  refusal?: Refusal;
  onChoose: (exponent: string, gesture?: string) => void;
}

/** Chooses the statement's exponent. It is absent where there is none to offer, unless the link has its own. */
export function ExponentControl({ stops, exponent, degree, refusal, onChoose }: ControlProps) {
  if (!stops.length && (exponent === undefined || exponent === `${degree}`) && !refusal)
    return null;
  return (
    <div class="fields exponent">
      {stops.length > 1 && degree !== undefined && (
        <Slider
          stops={stops}
          exponent={exponent}
          degree={degree}
          onChoose={(chosen) => onChoose(chosen, "slide")}
        />
      )}
      <Field
        name="exponent"
        label="exponent"
        placeholder="automatic"
        values={{ exponent }}
        refusal={refusal}
        onCommit={(typed) => onChoose(typed)}
      />
      <p class="hint">
        A smaller one is stronger for large q. The smallest can take a minute or more.
      </p>
    </div>
  );
}
