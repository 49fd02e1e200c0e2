import { useMemo } from "preact/hooks";
import LIMITS from "#limits";
import { Examples } from "../../components/Choice.js";
import { ConstantsFields } from "../../components/Constants.js";
import { Exports } from "../../components/Exports.js";
import { Fact, Facts } from "../../components/Facts.js";
import { Field } from "../../components/Field.js";
import { Integer } from "../../components/Numbers.js";
import { Outcome } from "../../components/Outcome.js";
import { around, plainIndex, Stepper } from "../../components/Stepper.js";
import { Display, Prose, Tex } from "../../components/Tex.js";
import { settled, useCall } from "../../engine/useCall.js";
import { linkedConstants } from "../../link/constants.js";
import { update } from "../../link/history.js";
import { formatLink, type Params } from "../../link/link.js";
import { describe, setSubject } from "../../link/provenance.js";
import { ConstantsProof } from "./ConstantsProof.js";
import { Trial } from "./Trial.js";
import { withTrial } from "./Verdict.js";

const EXAMPLES: [string, Params][] = [
  ["where Lemma 3 fails", { m: "3", n: "13", r: "674", d: "1", upTo: "1500" }],
  ["the constants for ∛2", { m: "1", n: "3", r: "4", d: "9", upTo: "5000" }],
  ["n = 13 with m = 1", { m: "1", n: "13", r: "5", d: "1", upTo: "5000" }],
  ["the gain from d = −64", { m: "1", n: "4", r: "10", d: "-64", upTo: "1000" }],
  [
    "constants that are too hopeful",
    { m: "1", n: "3", r: "4", d: "9", upTo: "1000", C: "1", logD: "0.92" },
  ],
];
const BOUND =
  "\\frac{\\Gamma(1-m/n)\\,r!}{\\Gamma(r+1-m/n)}\\cdot\\frac{D_{m,n,r}}{N_{d,m,n,r}} < \\mathcal{C}_{m,n}\\left(\\frac{\\mathcal{D}_{m,n}}{\\mathcal{N}_{d,n}}\\right)^r";

export function DenominatorsView({ params }: { params: Params }) {
  const { m = "1", n = "4", r = "4", d = "1", upTo = "1000" } = params;
  const keys = { m, n, r, d, upTo };
  const one = useCall("denominator", { m, n, r, d });
  const trial = useCall("constantsTrial", { m, n, d, upTo, constants: linkedConstants(params) });
  // With a 𝒞 of the user's, the pair is judged beside the default one.
  const logD = params.C?.trim() ? undefined : params.logD?.trim() || undefined;
  const proved = useCall("provedConstants", { m, n, logD });
  const judged = useCall("judgeConstants", { m, n, constants: linkedConstants(params) });
  const judgement = useMemo(
    () => judged.result && withTrial(judged.result, judged.running ? undefined : settled(trial)),
    [judged.result, judged.running, settled(trial)],
  );
  const step = (index: number, gesture?: string) => update({ ...keys, r: `${index}` }, gesture);
  setSubject(`constants ${describe({ m, n, r, d })}`);
  const fields = [...Object.keys(keys), "C", "logD"];
  return (
    <>
      <h1>The constants, and their proof</h1>
      <section class="card" aria-label="The polynomial">
        <p class="hint">
          <Prose>
            {
              "The method runs on $X_{m,n,r}(x)={}_2F_1(-r,\\,-r-m/n;\\,1-m/n;\\,x)$. The constants $\\mathcal{C}$ and $\\mathcal{D}$ bound how fast its denominators grow with $r$, less a factor that an integer $d$ from the number gives back. A smaller $\\mathcal{D}$ gives a better exponent."
            }
          </Prose>
        </p>
        <div class="fields">
          <Field name="m" size="narrow" values={keys} refusal={one.refusal} />
          <Field name="n" size="narrow" values={keys} refusal={one.refusal} />
          <Field name="d" values={keys} refusal={one.refusal} />
          <Field
            name="upTo"
            label={
              <>
                check <i>r</i> up to
              </>
            }
            values={keys}
            refusal={trial.refusal}
          />
        </div>
        <ConstantsFields
          params={params}
          keys={keys}
          refusal={trial.refusal ?? proved.refusal}
          isTested
          isUnneeded={judgement?.isAboveHalf}
        />
        <Examples
          links={EXAMPLES.map(([name, link]) => [name, formatLink("denominators", link)])}
        />
      </section>
      <Outcome call={proved} fields={fields}>
        {(proof) => (
          <ConstantsProof
            proof={proof}
            judged={{ ...judged, result: judgement }}
            isChosen={logD !== undefined}
            link={formatLink("denominators", {
              ...params,
              ...keys,
              ...(!params.C && { logD: proof.logD }),
            })}
          />
        )}
      </Outcome>
      <div class="columns even">
        <section class="card">
          <h2>One polynomial</h2>
          <Stepper {...around(plainIndex(r), LIMITS.R)} onStep={step} busy={one.running}>
            <Field name="r" size="narrow" values={keys} refusal={one.refusal} />
          </Stepper>
          <Outcome call={one} fields={fields}>
            {(found) => (
              <>
                <Display>{found.polynomial}</Display>
                <Facts>
                  <Fact of="D">
                    <Integer value={found.value} />
                  </Fact>
                  <Fact of="N">
                    <Integer value={found.numerator} />
                  </Fact>
                  <Fact of="gain">
                    <Tex>{found.gain}</Tex>
                  </Fact>
                  {found.lemma6Divisor !== "1" && (
                    <Fact label="Lemma 6">
                      <Integer value={found.lemma6Divisor} /> divides <i>N</i>
                    </Fact>
                  )}
                </Facts>
                <Exports
                  link={formatLink("denominators", { ...params, ...keys })}
                  latex={found.latex}
                  gp={found.gp}
                />
              </>
            )}
          </Outcome>
        </section>
        <section class="card">
          <h2>What each r needs, for this d</h2>
          <Display>{BOUND}</Display>
          <Outcome call={trial} fields={fields}>
            {(found) => <Trial trial={found} r={plainIndex(r)} onPick={step} />}
          </Outcome>
        </section>
      </div>
    </>
  );
}
