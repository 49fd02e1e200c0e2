import type { ComponentType } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { useLink } from "./link/history.js";
import type { Params } from "./link/link.js";
import { AboutView } from "./views/about/AboutView.js";
import { CertificateView } from "./views/certificate/CertificateView.js";
import { useCertificateDrop } from "./views/certificate/opened.js";
import { DenominatorsView } from "./views/denominators/DenominatorsView.js";
import { FamilyView } from "./views/family/FamilyView.js";
import { FractionView } from "./views/fraction/FractionView.js";
import { GalleryView } from "./views/gallery/GalleryView.js";
import { MeasureView } from "./views/measure/MeasureView.js";
import { SearchView } from "./views/search/SearchView.js";
import { SharpenView } from "./views/sharpen/SharpenView.js";
import { SolveView } from "./views/solve/SolveView.js";

/** By their names in links, which are a public format. */
const VIEWS = new Map<string, [title: string, View: ComponentType<{ params: Params }>]>([
  ["family", ["Families", FamilyView]],
  ["measure", ["Measure", MeasureView]],
  ["fraction", ["Fraction", FractionView]],
  ["sharpen", ["Sharpen", SharpenView]],
  ["certificate", ["Check", CertificateView]],
  ["gallery", ["Theorem 5", GalleryView]],
  ["search", ["Search", SearchView]],
  ["solve", ["Solve", SolveView]],
  ["denominators", ["Denominators", DenominatorsView]],
  ["about", ["About", AboutView]],
]);

export function App() {
  const link = useLink();
  const view = VIEWS.has(link.view) ? link.view : "family";
  const [title, View] = VIEWS.get(view) ?? ["Families", FamilyView];
  const [crash, recover] = useErrorBoundary();
  useCertificateDrop();
  useEffect(() => {
    document.title = `${title} · thue-explorer`;
    scrollTo(0, 0);
  }, [title]);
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
          {[...VIEWS].map(([name, [label]]) => (
            <a key={name} href={`#/${name}`} aria-current={name === view ? "page" : undefined}>
              {label}
            </a>
          ))}
        </nav>
      </header>
      <main tabIndex={-1}>
        {view !== link.view && (
          <p class="notice" role="alert">
            The link asks for a view named “{link.view.slice(0, 40)}”, and there is none. This is the opening view.
          </p>
        )}
        {crash ? (
          <p class="notice" role="alert">
            This view could not be drawn. Your input is still in the link.
          </p>
        ) : (
          <View params={link.params} />
        )}
      </main>
      <footer class="site">
        After Paul M. Voutier, <cite>Thue’s Fundamentaltheorem, II: Further Refinements and Examples</cite>. Everything
        is computed in this browser, and every digit shown is proved. <a href="#/about">About the method</a>
      </footer>
    </>
  );
}
