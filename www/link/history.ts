// The link is the page's whole state. This keeps it in step with the address bar and the Back button. Each thing that a
// person enters or picks is one step of Back.
import { useLayoutEffect, useState } from "preact/hooks";
import type { ConstantsInUse } from "#types";
import { onNewAction } from "./actions.js";
import { afterChange } from "./constants.js";
import { formatLink, type Link, type Params, parseLink } from "./link.js";

/** Browsers limit how often the address may change, so a gesture rewrites it no more often than this. */
const REWRITE_MS = 350;
const RETRY_MS = 2000;

/** Stands for a step that outlasts presses and keys: one entry typed in a field, or one run of Play. */
export type LongStep = object;

let current = parseLink(location.hash);
/** Keys that the page chose for itself. They go into the address, but change nothing until it is opened again. */
let recorded: Params = {};
/** The name of the dialog that is open over the link. It has a history entry of its own, so that Back closes it. */
let dialog: string | undefined = history.state?.dialog;
/** Whether Back would close the dialog. It would not if the browser refused its entry, or once Back is under way. */
let dialogEntry: "made" | "refused" | "leaving" = "made";
/** The gesture or long step that may still add to the present entry. */
let unfinished: string | LongStep | undefined;
let acting: LongStep | undefined;
let isChosen = false;
let pendingRewrite: ReturnType<typeof setTimeout> | undefined;
const renderers = new Set<() => void>();
const listeners = new Set<(by?: LongStep) => void>();

const presentHash = (): string => formatLink(current.view, { ...current.params, ...recorded });

function render(): void {
  for (const renderer of renderers) renderer();
}

function announce(): void {
  for (const listener of listeners) listener(acting);
  render();
}

function dropRewrite(): void {
  clearTimeout(pendingRewrite);
  pendingRewrite = undefined;
}

/**
 * Puts the present link in the address bar, and says whether it could. Safari throws once that has been done about a
 * hundred times in half a minute, so the page never depends on it, and it is tried again later.
 */
function record(method: "pushState" | "replaceState"): boolean {
  dropRewrite();
  try {
    history[method](dialog ? { dialog } : null, "", presentHash());
    return true;
  } catch {
    pendingRewrite = setTimeout(rewrite, RETRY_MS);
    return false;
  }
}

function rewrite(): void {
  if (pendingRewrite !== undefined) record("replaceState");
}

function rewriteSoon(): void {
  pendingRewrite ??= setTimeout(rewrite, REWRITE_MS);
}

/** Takes the link from the address bar. */
function follow(): void {
  dropRewrite();
  unfinished = undefined;
  dialog = history.state?.dialog;
  dialogEntry = "made";
  const link = parseLink(location.hash);
  if (formatLink(link.view, link.params) !== presentHash()) {
    current = link;
    recorded = {};
    isChosen = false;
  }
  announce();
}

addEventListener("popstate", follow);
onNewAction(() => {
  if (typeof unfinished === "string") unfinished = undefined;
});
// Back may come straight after a gesture, and the entry that it leaves behind should be up to date.
for (const type of ["pointerup", "keyup"]) addEventListener(type, rewrite, { capture: true });
addEventListener(
  "click",
  ({ target }) => {
    rewrite();
    // While the address bar lags behind, a link to what it holds changes no hash.
    const anchor = target instanceof Element ? target.closest("a") : null;
    if (pendingRewrite !== undefined && anchor?.href === location.href) follow();
  },
  { capture: true },
);

/** Calls the listener whenever the link or its dialog changes, with the long step that did it. Returns how to stop. */
export function onMove(listener: (by?: LongStep) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function usePresent<Value>(read: () => Value): Value {
  const [value, setValue] = useState(read);
  useLayoutEffect(() => {
    const renderer = () => setValue(read());
    renderer();
    renderers.add(renderer);
    return () => void renderers.delete(renderer);
  }, []);
  return value;
}

/** For the one component that renders the page. */
export const useLink = (): Link => usePresent(() => current);

/** Whether the present link was made by `open`, and not reached by Back, Forward or an address. */
export const wasChosen = (): boolean => isChosen;

/** Changes that name the same `gesture` share one history entry, within one drag, held key or turn of the wheel. */
export function open(view: string, params: Params, gesture?: string): void {
  const address = formatLink(view, params);
  if (address === formatLink(current.view, current.params)) return;
  const step = acting ?? gesture;
  const continues = step !== undefined && step === unfinished;
  const replacesDialog = dialog !== undefined && dialogEntry === "made";
  if (!continues) rewrite();
  unfinished = step;
  recorded = {};
  dialog = undefined;
  isChosen = true;
  current = parseLink(address);
  // A long step's changes are far enough apart to be recorded at once.
  if (continues && !acting) rewriteSoon();
  else record(continues || replacesDialog ? "replaceState" : "pushState");
  announce();
}

/** Changes some keys of the present view. `undefined` removes one. */
export function update(patch: Params, gesture?: string): void {
  open(current.view, afterChange(current.params, patch), gesture);
}

/** Whatever `change` does to the link is part of this step, whichever gesture it names. */
export function within(step: LongStep, change: () => void): void {
  acting = step;
  try {
    change();
  } finally {
    acting = undefined;
  }
}

/** Adds to the last change what follows from it. This is no step of its own, and interrupts none. */
export function amend(patch: Params): void {
  current = parseLink(formatLink(current.view, { ...current.params, ...patch }));
  rewriteSoon();
  render();
}

export const useDialog = (): string | undefined => usePresent(() => dialog);

export function openDialog(name: string): void {
  rewrite();
  const isFirst = dialog === undefined;
  unfinished = undefined;
  dialog = name;
  if (isFirst) dialogEntry = record("pushState") ? "made" : "refused";
  else record("replaceState");
  announce();
}

export function closeDialog(): void {
  if (dialog === undefined || dialogEntry === "leaving") return;
  if (dialogEntry === "made") {
    dialogEntry = "leaving";
    history.back();
  } else {
    dialog = undefined;
    record("replaceState");
    announce();
  }
}

/** Puts the log 𝒟 of a present result's proved constants into the address, if the link names none. */
export function useRecordedLogD(constants: ConstantsInUse | undefined): void {
  useLayoutEffect(() => {
    const logD = constants?.source === "proved" && !current.params.logD ? constants.logD : null;
    if (logD === null || logD === recorded.logD) return;
    recorded = { logD };
    rewriteSoon();
  });
}

/** The full address of a link, by default the present one. */
export function address(hash = presentHash()): string {
  return location.href.replace(/#.*$/s, "") + hash;
}
