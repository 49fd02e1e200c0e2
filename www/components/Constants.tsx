import type { ConstantsInUse, Real } from "#types";
import type { Refusal } from "../engine/protocol.js";
import { update } from "../link/history.js";
import type { Params } from "../link/link.js";
import { Choice } from "./Choice.js";
import { Field } from "./Field.js";
import { Digits, PowerOfTen } from "./Numbers.js";
import { Sym } from "./Sym.js";
import { Prose, TexName } from "./Tex.js";

/** A log 𝒟 to prove, or a pair to assume. `keys` go into the link with them. */
export function ConstantsFields({
  params,
  keys,
  refusal,
  isTested,
  isUnneeded,
}: {
  params: Params;
  keys: Params;
  refusal?: Refusal;
  /** Whether the view puts the pair to the prover. */
  isTested?: boolean;
  /** Whether the view proves no constants for its m. */
  isUnneeded?: boolean;
}) {
  const values = { ...keys, C: params.C, logD: params.logD };
  return (
    <details
      class="constants"
      {...(params.C !== undefined || params.logD !== undefined ? { open: true } : {})}
    >
      <summary>Choose the constants</summary>
      <div class="fields">
        <Field
          name="logD"
          label={<TexName>{"\\log\\mathcal{D}_{m,n}"}</TexName>}
          values={values}
          refusal={refusal}
          placeholder="automatic"
        />
        <Field
          name="C"
          label={<TexName>{"\\mathcal{C}_{m,n}"}</TexName>}
          values={values}
          refusal={refusal}
          placeholder={isUnneeded ? "none needed" : "proved for you"}
        />
        <p class="hint">
          <Prose>
            {`A smaller $\\log\\mathcal{D}_{m,n}$ lowers the exponent and raises the constant. A $\\mathcal{C}_{m,n}$ of your own is ${isTested ? "put to the prover" : "assumed, not proved"}.`}
          </Prose>
        </p>
      </div>
    </details>
  );
}

/** Between Lemma 3's constants and proved ones, where there are both. */
export function ConstantsSwitch({
  constants: { source, inLemma3 },
}: {
  constants: ConstantsInUse;
}) {
  if (!inLemma3 || source === "assumed") return null;
  return (
    <Choice
      label="Constants"
      options={[
        ["lemma3", "Lemma 3’s constants"],
        ["proved", "Constants for a smaller κ"],
      ]}
      value={source}
      onChoose={(chosen) =>
        update({ constants: chosen === "proved" ? chosen : undefined, logD: undefined })
      }
    />
  );
}

export type Formula = readonly [
  title: string,
  values: { kappa: Real | null; log10c: Real | null } | null,
];

/** κ and c by several routes. */
export function Formulas({ rows }: { rows: Formula[] }) {
  return (
    <table class="formulas">
      <thead>
        <tr>
          <td />
          <th scope="col">
            <Sym name="kappa" />
          </th>
          <th scope="col">
            <Sym name="c" />
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([title, values]) => (
          <tr key={title}>
            <th scope="row">
              <Prose>{title}</Prose>
            </th>
            <td>
              <Digits value={values?.kappa} />
            </td>
            <td>
              <PowerOfTen log10={values?.log10c} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
