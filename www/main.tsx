import "katex/dist/katex.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/results.css";
import "./styles/views.css";
import "./styles/number.css";
import "./styles/family.css";
import "./styles/print.css";
import { render } from "preact";
import { App } from "./App.js";
import { compiled } from "./engine/module.js";
import { cannotStart } from "./fatal.js";

// It is gone if the browser lacks something.
const container = document.getElementById("app");
if (container) render(<App />, container);
compiled.catch((error: Error & { field?: string }) => {
  if (container) render(null, container);
  cannotStart(
    error.field
      ? error.message
      : `Its WebAssembly core did not load (${error.message}). Reload the page, or use another browser.`,
  );
});
