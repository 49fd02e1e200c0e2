import { useState } from "preact/hooks";
import type { CheckedClaim, Status, Verdict } from "#types";
import { grouped } from "../../components/digits.js";
import { Fact, Facts } from "../../components/Facts.js";
import { Outcome } from "../../components/Outcome.js";
import { Prose } from "../../components/Tex.js";
import { Theorem } from "../../components/Theorem.js";
import { settled, useCall } from "../../engine/useCall.js";
import { numberLink } from "../../link/number.js";
import { openCertificate, pasteCertificate, useOpened } from "./opened.js";
import { Rejected } from "./Rejected.js";

/** The page that states what the certificate claims. */
function pageOf({ number, constants, exponent }: CheckedClaim): string {
  const { status, C, logD } = constants;
  // A typed number's route, and with it the m and n of its constants, is found anew.
  const isPinned = number.kind !== "typed" && (status === "assumed" || status === "proved");
  const pinned = status === "assumed" ? { C, logD } : { logD };
  return numberLink("number", number, { exponent, ...(isPinned && pinned) });
}

function Valid({
  claim,
  status,
  trusts,
}: {
  claim: CheckedClaim;
  status: Status;
  trusts: string | null;
}) {
  const isAssumed = status === "assumed";
  return (
    <>
      <Theorem
        status={isAssumed ? status : "valid"}
        meaning={
          isAssumed
            ? "the certificate is valid, if its constants are"
            : "the certificate proves this"
        }
        caution={claim.caution}
        {...claim.statement}
      />
      <p class="grounds">
        Taken on trust: <Prose>{trusts ?? ""}</Prose> The checker derived these for itself:
      </p>
      <Facts>
        <Fact of="kappa">below {claim.kappa}</Fact>
        <Fact of="c">
          below 10<sup>{claim.log10c}</sup>
        </Fact>
        <Fact label="quotients">{grouped(claim.quotients)} verified</Fact>
        <Fact of="best">
          below{" "}
          {claim.ceiling.slice(0, 40) === claim.ceiling ? claim.ceiling : "the ceiling in the file"}
        </Fact>
      </Facts>
      <p class="onward">
        <a href={pageOf(claim)}>See it with its proof</a>
      </p>
    </>
  );
}

function Judged({ verdict }: { verdict: Verdict }) {
  const { claim, status, trusts } = verdict;
  if (claim && status) return <Valid claim={claim} status={status} trusts={trusts} />;
  return <Rejected verdict={verdict} />;
}

export function CertificateView() {
  const opened = useOpened();
  // The verdict outlasts a visit to another view, and so must the text that it is on.
  const [pastedBefore] = useState(opened?.pasted);
  const call = useCall(
    "checkCertificate",
    opened?.bytes ? { certificate: opened.bytes } : null,
    opened?.serial,
  );
  return (
    <div class="narrow-page">
      <h1>Check a certificate</h1>
      <section class="card" aria-label="The file">
        <p class="hint">
          <a href="#/number">A number’s page</a> gives a certificate for its inequality. The checker
          proves its constants afresh with the prover’s code, and derives α’s polynomial, κ, c and
          the validity of every quotient with arithmetic of its own. The file stays on your
          computer.
        </p>
        <label class="drop">
          <span>Drop a certificate anywhere on the page, or choose one:</span>
          <input
            type="file"
            accept=".json,.txt,application/json"
            onChange={({ currentTarget }) => {
              const [file] = currentTarget.files ?? [];
              if (file) openCertificate(file);
              currentTarget.value = "";
            }}
          />
        </label>
        <label class="paste">
          <span>Or paste one as text:</span>
          <textarea
            rows={3}
            spellcheck={false}
            defaultValue={pastedBefore}
            onInput={({ currentTarget }) => pasteCertificate(currentTarget.value)}
          />
        </label>
      </section>
      {opened && (
        <section class="card">
          <h2>Verdict on {opened.name}</h2>
          {!opened.bytes && (
            <p class="notice" role="alert">
              The browser could not read this file, so nothing was checked. It may be a folder.
            </p>
          )}
          <Outcome call={{ ...call, result: settled(call) }}>
            {(verdict) => <Judged verdict={verdict} />}
          </Outcome>
        </section>
      )}
    </div>
  );
}
