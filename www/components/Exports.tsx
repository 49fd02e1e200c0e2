import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { address } from "../link/history.js";

export function download(name: string, type: string, content: string): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([content], { type }));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/** For a page on plain http, which has no clipboard object. */
function copyBySelection(text: string): boolean {
  const put = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", put, { once: true });
  const done = document.execCommand("copy");
  document.removeEventListener("copy", put);
  return done;
}

/** A word on the last copy, for a moment after it, and the function that copies. Where copying is barred it saves a file. */
export function useCopy(): [string | undefined, (text: string) => void] {
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    const timer = outcome && setTimeout(() => setOutcome(undefined), 1500);
    return () => clearTimeout(timer);
  }, [outcome]);
  const copy = async (text: string) => {
    const written = await navigator.clipboard?.writeText(text).then(
      () => true,
      () => false,
    );
    const copied = written || copyBySelection(text);
    if (!copied) download("thue-explorer.txt", "text/plain", text);
    setOutcome(copied ? "Copied" : "Saved");
  };
  return [outcome, copy];
}

export function CopyButton({ text, children }: { text: () => string; children: string }) {
  const [outcome, copy] = useCopy();
  return (
    <button type="button" class="copy" onClick={() => copy(text())}>
      <span class={outcome ? "hidden" : undefined}>{children}</span>
      <span role="status">{outcome}</span>
    </button>
  );
}

export function CsvButton({ name, csv, children = "CSV" }: { name: string; csv: () => string; children?: string }) {
  return (
    <button type="button" onClick={() => download(`${name}.csv`, "text/csv", csv())}>
      {children}
    </button>
  );
}

interface ExportsProps {
  /** The hash to copy, if not the page's own. */
  link?: string;
  latex?: string;
  gp?: string;
  children?: ComponentChildren;
}

export function Exports({ link, latex, gp, children }: ExportsProps) {
  return (
    <div class="row exports">
      <CopyButton text={() => address(link)}>Copy link</CopyButton>
      {latex && <CopyButton text={() => latex}>Copy LaTeX</CopyButton>}
      {gp && <CopyButton text={() => gp}>Copy PARI/GP</CopyButton>}
      {children}
    </div>
  );
}
