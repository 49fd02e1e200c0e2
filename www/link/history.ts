// The link is the page's whole state. This keeps it in step with the address bar and the Back button.
import { useLayoutEffect, useState } from "preact/hooks";
import { formatLink, type Link, type Params, parseLink } from "./link.js";

/** Browsers limit how often the address may change, so a gesture rewrites it no more often than this. */
const REWRITE_MS = 350;

let current = parseLink(location.hash);
let lastGesture: string | undefined;
let pendingRewrite: ReturnType<typeof setTimeout> | undefined;
let listener: ((link: Link) => void) | undefined;

function dropRewrite(): void {
  clearTimeout(pendingRewrite);
  pendingRewrite = undefined;
}

function rewrite(): void {
  if (pendingRewrite !== undefined) history.replaceState(null, "", formatLink(current.view, current.params));
  dropRewrite();
}

addEventListener("hashchange", () => {
  dropRewrite();
  lastGesture = undefined;
  current = parseLink(location.hash);
  listener?.(current);
});
// A click may follow a link, and the entry that it leaves behind should be up to date.
addEventListener("click", rewrite, { capture: true });

/** For the one component that renders the page. */
export function useLink(): Link {
  const [link, setLink] = useState(current);
  useLayoutEffect(() => {
    listener = setLink;
    setLink(current);
  }, []);
  return link;
}

/** Successive changes that name the same gesture (a zoom, a held key, typing in a field) share one history entry. */
export function open(view: string, params: Params, gesture?: string): void {
  const address = formatLink(view, params);
  if (address === formatLink(current.view, current.params)) return;
  if (gesture !== undefined && gesture === lastGesture) {
    pendingRewrite ??= setTimeout(rewrite, REWRITE_MS);
  } else {
    rewrite();
    history.pushState(null, "", address);
  }
  lastGesture = gesture;
  current = parseLink(address);
  listener?.(current);
}

/** Changes some keys of the present view. `undefined` removes one. */
export function update(patch: Params, gesture?: string): void {
  open(current.view, { ...current.params, ...patch }, gesture);
}

/** The full address of a link, by default the present one. */
export function address(hash = formatLink(current.view, current.params)): string {
  return location.href.replace(/#.*$/s, "") + hash;
}
