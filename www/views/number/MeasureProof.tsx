// The theorem's part in a number's answer: what it rests on, its use, and its values.
import type { Measure } from "#types";
import { Formulas } from "../../components/Constants.js";
import { Fact } from "../../components/Facts.js";
import { ConstantsLink, formulasOf, Working } from "../../components/MeasureParts.js";
import { Digits, PowerOfTen, shortened } from "../../components/Numbers.js";
import { Display, Prose, Tex } from "../../components/Tex.js";
import { assumedParams, constantsParams } from "../../link/constants.js";
import { numberLink } from "../../link/number.js";
import type { Answer } from "./answer.js";

const CONSTANTS = {
  lemma3: "the constants of its Lemma 3",
  proved: "constants from a published bound on primes",
  assumed: "your constants",
};

export function RestsOn({ measure }: { measure: Measure }) {
  const { source } = measure.constants;
  if (measure.theorem === 0)
    return <p class="grounds">Its proof is elementary, and needs none of the paper’s theorems.</p>;
  if (source === "limit" || source === "none") return null;
  return (
    <p class="grounds">
      <Prose>{`It follows from Theorem ${measure.theorem} of Voutier’s paper, and rests on ${CONSTANTS[source]}.`}</Prose>{" "}
      <ConstantsLink measure={measure} />
    </p>
  );
}

const shortTex = (integer: string): string =>
  shortened(integer, 20).replace("−", "-").replace("…", "\\ldots ");

/** What the theorem is applied to, and whether its measure must then be carried over to α. */
function setting({ m, n, theorem, root, scaling, constants }: Measure) {
  if (root) {
    const values = `$n=${n}$, $t=${shortTex(root.t)}$ and $z=${shortTex(root.z)}$`;
    return { words: `Take ${values} in the paper’s Lemma 2.`, isCarried: false };
  }
  // Constants are proved for m < n/2 only.
  const isReflected = constants.source === "proved" && 2 * m > n;
  const reflection =
    theorem === 1
      ? "With $\\sigma(2\\beta\\eta/g_1)$ and $\\sigma(2\\gamma\\eta/g_1)$ for $\\beta$ and $\\gamma$, the same number has a smaller $m$."
      : `Write the power as $w^{${m}/${n}}=w/w^{${n - m}/${n}}$.`;
  const words = [
    scaling && `Write $${scaling.tex}$.`,
    isReflected && reflection,
    `Take $m=${isReflected ? n - m : m}$ and $n=${n}$.`,
  ];
  return {
    words: words.filter(Boolean).join(" "),
    isCarried: scaling !== null || (isReflected && theorem === 2),
  };
}

/** The proof of a measure for which the theorem's parameters were given. */
export function TheoremSteps({ measure }: { measure: Measure }) {
  const { words, isCarried } = setting(measure);
  return (
    <ol class="proof">
      <li>
        <Prose>{`${words} Apply ${measure.statement.grounds}.`}</Prose>
      </li>
      <li>
        Its hypotheses, listed under “The working”, hold. It has <Tex>E</Tex> ={" "}
        <Digits value={measure.E} />, which is above 1, and <Tex>Q</Tex> ={" "}
        <Digits value={measure.Q} />
      </li>
      <li>
        So <Tex>{"\\kappa=\\log Q/\\log E"}</Tex> = <Digits value={measure.kappa} /> and
        {isCarried && ", once the measure is carried over to this number,"} <Tex>c</Tex> ={" "}
        <PowerOfTen log10={measure.log10c} />. The statement rounds <Tex>\kappa+1</Tex> and{" "}
        <Tex>c</Tex> up.
      </li>
    </ol>
  );
}

/** The theorem's values, folded. */
export function TheoremValues({ answer: { measure, isMeasure, constant } }: { answer: Answer }) {
  const { route, statement } = measure;
  const lead = (
    <>
      {!isMeasure && statement.inequality && (
        <>
          <p class="hint">The proof starts from this measure.</p>
          <Display>{statement.inequality}</Display>
        </>
      )}
      {route?.base && (
        <p class="hint">
          The values from E on are those of{" "}
          <a href={numberLink("measure", route.base, constantsParams(measure.constants))}>
            the theorem’s own number
          </a>
          .
        </p>
      )}
      {measure.kappa && <Formulas rows={formulasOf(measure)} />}
    </>
  );
  return (
    <Working measure={measure} lead={lead}>
      {constant && (
        <Fact of="best">
          <Digits value={constant} digits={12} />
        </Fact>
      )}
      {measure.argument && (
        <Fact of="argument">
          <Digits value={measure.argument} digits={12} />
        </Fact>
      )}
      <Fact of="E">
        <Digits value={measure.E} />
      </Fact>
      <Fact of="Q">
        <Digits value={measure.Q} />
      </Fact>
    </Working>
  );
}

/** Where the given parameters could be bettered. */
export function Advice({ measure }: { measure: Measure }) {
  const { root, reduced, number, status, constants } = measure;
  const better = root?.better?.kind === "root" && root.better;
  return (
    <>
      {reduced && (
        <p class="hint">The fraction a/b was not in lowest terms, and has been reduced.</p>
      )}
      {root && better && (
        <p class="offer">
          This pair is not reduced. For α/{shortened(root.scale, 20)} the method does better:{" "}
          <a href={numberLink("measure", better, constantsParams(constants))}>
            t = {shortened(`${better.t}`, 20)}, z = {shortened(`${better.z}`, 20)}
          </a>
          .
        </p>
      )}
      {status === "none" && number.kind === "radical" && number.m === 1 && !("t" in number) && (
        <p class="offer">
          A rational scaling may help:{" "}
          <a href={numberLink("measure", { ...number, kind: "nthRoot" }, assumedParams(constants))}>
            look for one
          </a>
          .
        </p>
      )}
    </>
  );
}
