import { useState } from "preact/hooks";
import type { FamilyTrack } from "#types";
import { Choice } from "../../components/Choice.js";
import { Field } from "../../components/Field.js";
import type { Refusal } from "../../engine/protocol.js";
import { update } from "../../link/history.js";
import { PAPER_FAMILIES, type Settings } from "./settings.js";

/** What the paper's section "Larger n" argues for each n. */
function outlook(n: number): string {
  if (n === 6) return "For n = 6, κ creeps down towards Liouville’s 3 and never crosses it.";
  if (n === 7)
    return "For n = 7, κ tends to 7, above Liouville’s 5. Only a few lucky early points do better.";
  if (n === 8)
    return "For n = 8, E no longer grows along the convergents, so only a large quotient gives a measure, and a weak one.";
  return "From n = 9 on, E falls towards 0 along the convergents, so there is almost no measure at all.";
}

interface PickerProps {
  settings: Settings;
  track?: FamilyTrack;
  refusal?: Refusal;
}

export function FamilyPicker({ settings, track, refusal }: PickerProps) {
  const { n, k, together } = settings;
  const inPaper = PAPER_FAMILIES.some((family) => `${family}` === `${n},${k}`);
  // On the way to n = 40 the fields pass through one of the paper's families, so once used they stay until one is picked.
  const [areFieldsUsed, setFieldsUsed] = useState(false);
  const choose = (choice: string) => {
    setFieldsUsed(false);
    const [chosenN, chosenK] =
      choice === "larger"
        ? ["6", "1"]
        : choice === "all"
          ? inPaper
            ? [n, k]
            : ["4", "1"]
          : choice.split(",");
    const changesScale = inPaper === (choice === "larger");
    update({
      n: chosenN,
      k: chosenK,
      show: choice === "all" ? "all" : undefined,
      ...(changesScale && { x: undefined, y: undefined }),
    });
  };
  const families = PAPER_FAMILIES.map(
    ([n, k]) =>
      [
        `${n},${k}`,
        <span>
          <i>n</i> = {n}, <i>k</i> = {k}
        </span>,
      ] as const,
  );
  return (
    <>
      <div class="row picker">
        <Choice
          label="Family"
          options={[
            ...families,
            ["all", "All four"],
            [
              "larger",
              <span>
                Larger <i>n</i>
              </span>,
            ],
          ]}
          value={!inPaper ? "larger" : together ? "all" : `${n},${k}`}
          onChoose={choose}
        />
        <p class="hint">
          <i>n</i> picks the equation that α solves, and <i>k</i> picks its root.
        </p>
      </div>
      {(!inPaper || areFieldsUsed) && (
        <div class="fields" onInput={() => setFieldsUsed(true)}>
          <Field name="n" size="narrow" values={{ n, k }} refusal={refusal} />
          <Field name="k" size="narrow" values={{ n, k }} refusal={refusal} />
          {track && track.n > 5 && (
            <p class="hint">
              {outlook(track.n)}{" "}
              {track.choices.length < 9 && `k may be ${track.choices.join(", ")}.`}
            </p>
          )}
        </div>
      )}
    </>
  );
}
