import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { address } from "../link/history.js";
import {
  fileName,
  type Origin,
  presentOrigin,
  withColumns,
  withComments,
} from "../link/provenance.js";
import { bibtex } from "./citation.js";
import { useLossReport } from "./LostExport.js";
import { useWhenCurrent } from "./outdated.js";

export const downloadCsv = (name: string, csv: string, origin?: Origin): void =>
  download(`${name}.csv`, "text/csv", withColumns(csv, origin), origin);

/** `name` says what is in the file, and follows the subject in its name. */
export function download(name: string, type: string, content: string, origin?: Origin): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([content], { type }));
  anchor.download = fileName(name, origin);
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

/** A browser takes a write only during the press, so a text that comes later is handed over as a promise. */
async function writeToClipboard(text: string | Promise<string>): Promise<void> {
  if (typeof text === "string") return navigator.clipboard.writeText(text);
  const type = "text/plain";
  return navigator.clipboard.write([
    new ClipboardItem({ [type]: text.then((ready) => new Blob([ready], { type })) }),
  ]);
}

/** A word on the last copy, for a moment after it, and the function that copies. Where copying is barred it saves a file. */
export function useCopy(): [string | undefined, (text: string | Promise<string>) => void] {
  // Each copy makes a new object, so that a second one soon after the first has its full moment.
  const [outcome, setOutcome] = useState<{ word: string }>();
  useEffect(() => {
    const timer = outcome && setTimeout(() => setOutcome(undefined), 1500);
    return () => clearTimeout(timer);
  }, [outcome]);
  const copy = async (coming: string | Promise<string>) => {
    const [text, written] = await Promise.all([
      Promise.resolve(coming).catch(() => undefined),
      writeToClipboard(coming).then(
        () => true,
        () => false,
      ),
    ]);
    if (text === undefined) return;
    const copied = written || copyBySelection(text);
    if (!copied) download("copied.txt", "text/plain", text);
    setOutcome({ word: copied ? "Copied" : "Saved" });
  };
  return [outcome?.word, copy];
}

interface WordedProps {
  /** Stands for a while in place of the label, and takes no more room. */
  word?: string;
  title?: string;
  onPress: () => void;
  children: string;
}

function WordedButton({ word, title, onPress, children }: WordedProps) {
  const setPressed = useLossReport(word === WAITING);
  return (
    <button
      type="button"
      class="copy"
      title={title}
      // Pressing commits what was typed, and the new result may move the button before it is let go.
      onPointerDown={({ currentTarget, pointerId, button }) => {
        currentTarget.setPointerCapture(pointerId);
        setPressed(button === 0);
      }}
      onPointerCancel={() => setPressed(false)}
      onClick={() => {
        setPressed(false);
        onPress();
      }}
    >
      <span class={word ? "hidden" : undefined}>{children}</span>
      <span role="status">{word}</span>
    </button>
  );
}

/** The word of a button that waits for its result. It must fit the shortest button. */
const WAITING = "Wait…";

export function CopyButton({
  text,
  ...rest
}: {
  text: () => string;
  title?: string;
  children: string;
}) {
  const [outcome, copy] = useCopy();
  const [isWaiting, request] = useWhenCurrent(text);
  return (
    <WordedButton {...rest} word={isWaiting ? WAITING : outcome} onPress={() => copy(request())} />
  );
}

/** For any other use of a result that names its link, such as saving a file. */
export function ExportButton({ onPress, title, children }: Omit<WordedProps, "word">) {
  const [isWaiting, request] = useWhenCurrent(onPress);
  return (
    <WordedButton
      title={title}
      word={isWaiting ? WAITING : undefined}
      onPress={() => Promise.resolve(request()).catch(() => {})}
    >
      {children}
    </WordedButton>
  );
}

export function CsvButton({
  name,
  csv,
  origin,
  children = "CSV",
}: {
  name: string;
  csv: () => string;
  /** If not the view's own. */
  origin?: Origin;
  children?: string;
}) {
  return <ExportButton onPress={() => downloadCsv(name, csv(), origin)}>{children}</ExportButton>;
}

interface ExportsProps {
  /** The hash to copy, if not the page's own. */
  link?: string;
  /** What it is about, if not the view's own subject. */
  subject?: string;
  latex?: string;
  gp?: string;
  children?: ComponentChildren;
}

export function Exports({ link, subject, latex, gp, children }: ExportsProps) {
  const origin = () => (subject === undefined ? presentOrigin(link) : { subject, link });
  return (
    <div class="row exports">
      <CopyButton text={() => address(link)}>Copy link</CopyButton>
      {latex && <CopyButton text={() => withComments(latex, "%", origin())}>Copy LaTeX</CopyButton>}
      {gp && <CopyButton text={() => withComments(gp, "\\\\", origin())}>Copy PARI/GP</CopyButton>}
      {children}
      {latex && (
        <CopyButton
          text={() => bibtex(address(link))}
          title="Copy BibTeX for the paper, the result on primes and the software"
        >
          Cite
        </CopyButton>
      )}
    </div>
  );
}
