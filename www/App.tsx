import { useEffect, useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";
import { AskBox } from "./components/AskBox.js";
import { LostExport } from "./components/LostExport.js";
import { useOnPaper } from "./components/printing.js";
import { StatementDialog } from "./components/StatementDialog.js";
import { address, useLink } from "./link/history.js";
import { formatLink } from "./link/link.js";
import { useCertificateDrop } from "./views/certificate/opened.js";
import { type Arrival, useView, type ViewName } from "./views/useView.js";

/** The navigation's groups. Their names are those in links, which are a public format. */
const GROUPS: [name: ViewName, title: string][][] = [
  [
    ["family", "Families"],
    ["number", "Number"],
    ["solve", "Equation"],
    ["gallery", "Gallery"],
  ],
  [
    ["search", "Search"],
    ["denominators", "Constants"],
    ["certificate", "Check"],
    ["about", "About"],
  ],
];

/** Views that open the number's page at one of its parts. */
const NUMBER_PARTS = ["measure", "fraction", "sharpen"];

/** The last link of each view, so that moving about loses none. */
const remembered = new Map<string, string>();

/** Stands in for a view whose code is not here. A quick load shows nothing. */
function Awaited({
  title,
  arrival,
  onRetry,
}: {
  title: string;
  arrival: Arrival;
  onRetry: () => void;
}) {
  if (arrival !== "failed")
    return (
      <p class="placeholder" role="status" aria-busy="true">
        {arrival === "slow" && `Loading the ${title} view…`}
      </p>
    );
  return (
    <>
      <h1>{title}</h1>
      <p class="notice" role="alert">
        This view could not be loaded. Check the connection, or reload the page. Your input is still
        in the link.{" "}
        <button type="button" onClick={onRetry}>
          Try again
        </button>
      </p>
    </>
  );
}

export function App() {
  const link = useLink();
  const wanted = NUMBER_PARTS.includes(link.view) ? "number" : link.view;
  const [view, title] = GROUPS.flat().find(([name]) => name === wanted) ?? GROUPS[0][0];
  const { View, arrival, retry } = useView(view);
  if (view === wanted) remembered.set(view, formatLink(link.view, link.params));
  const [crash, recover] = useErrorBoundary();
  const paper = useOnPaper<HTMLParagraphElement>((line) =>
    line.replaceChildren(`thue-explorer ${VERSION}, ${address().slice(0, 600)}`),
  );
  useCertificateDrop();
  useEffect(() => {
    document.title = `${title} · thue-explorer`;
  }, [title]);
  // A new view starts at its top. The first is left where the browser has put it.
  const shown = useRef(link.view);
  useLayoutEffect(() => {
    if (shown.current !== link.view) scrollTo(0, 0);
    shown.current = link.view;
  }, [link.view]);
  useEffect(() => void (crash && recover()), [link]);
  return (
    <>
      <button type="button" class="skip" onClick={() => document.querySelector("main")?.focus()}>
        Skip to content
      </button>
      <header class="site">
        <a class="brand" href="#/family">
          <i aria-hidden="true">κ</i> thue-explorer
        </a>
        <nav aria-label="Views">
          {GROUPS.map((group) => (
            <span key={group[0][0]}>
              {group.map(([name, label]) => (
                <a
                  key={name}
                  href={remembered.get(name) ?? `#/${name}`}
                  aria-current={name === view ? "page" : undefined}
                >
                  {label}
                </a>
              ))}
            </span>
          ))}
        </nav>
        <AskBox />
      </header>
      <main tabIndex={-1}>
        {view !== wanted && (
          <p class="notice" role="alert">
            The link asks for a view named “{link.view.slice(0, 40)}”, and there is none. This is
            the opening view.
          </p>
        )}
        {crash ? (
          <p class="notice" role="alert">
            This view could not be drawn. Your input is still in the link.
          </p>
        ) : View ? (
          <View view={link.view} params={link.params} />
        ) : (
          <Awaited title={title} arrival={arrival} onRetry={retry} />
        )}
      </main>
      {/* It waits for the view, which would push it down. */}
      <footer class="site" hidden={!View && arrival !== "failed"}>
        After Paul M. Voutier,{" "}
        <cite>Thue’s Fundamentaltheorem, II: Further Refinements and Examples</cite>. Everything is
        computed in this browser, and every digit shown is proved.{" "}
        <a href="#/about">About the method</a>
        <p class="on-paper" ref={paper} />
      </footer>
      <LostExport />
      <StatementDialog />
    </>
  );
}
