import type { ThueSolutions } from "#types";
import { CopyButton } from "../../components/Exports.js";
import type { Units } from "./useSolutions.js";

const OF_UNITS: Record<Units, string> = {
  running: "No measure gave a bound on the solutions, so a proof by units is being tried now.",
  stopped: "No measure gave a bound on the solutions, and the proof by units was stopped.",
};

interface UnfinishedProps {
  answer: ThueSolutions;
  units?: Units;
  onRetry?: () => void;
}

/** Why a list is not complete, and what would finish it. */
export function Unfinished({ answer, units, onRetry }: UnfinishedProps) {
  const { reason, partial, nextStep, gpCall } = answer;
  if (units)
    return (
      <p class="verdict">
        {OF_UNITS[units]}{" "}
        {units === "stopped" && onRetry && (
          <button type="button" class="link" onClick={onRetry}>
            Run again
          </button>
        )}
      </p>
    );
  return (
    <>
      <p class="verdict">
        {reason} {!partial && "The form is too large to search, so no solution is listed."}
      </p>
      {nextStep && (
        <p class="verdict next-step">
          <strong>What next.</strong> {nextStep}
        </p>
      )}
      {gpCall && (
        <div class="command">
          <pre>
            {gpCall
              .split(/( )/)
              .map((word, order) => (word === " " ? word : <span key={order}>{word}</span>))}
          </pre>
          <CopyButton text={() => gpCall}>Copy command</CopyButton>
        </div>
      )}
    </>
  );
}
