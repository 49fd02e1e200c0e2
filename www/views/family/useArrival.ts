import { useEffect, useRef } from "preact/hooks";
import { parseLink } from "../../link/link.js";

const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
const { view, params } = parseLink(location.hash);
/** A reload or Back keeps its place instead. */
let isDue =
  navigation?.type === "navigate" && view === "family" && (params.b ?? params.index) !== undefined;

/**
 * If the page was opened by a link to one member, scrolls just far enough to show its inequality, once that `isReady`.
 * Returns the selection's ref, and whether the view has yet to be ready for the first time.
 */
export function useArrival(isReady: boolean) {
  const selection = useRef<HTMLElement>(null);
  const isArriving = useRef(true);
  isArriving.current &&= !isReady;
  useEffect(() => {
    if (!isReady) return;
    if (isDue && scrollY === 0)
      selection.current?.querySelector(".theorem")?.scrollIntoView({ block: "nearest" });
    isDue = false;
  }, [isReady]);
  return { selectionCard: selection, isArriving: isArriving.current };
}
