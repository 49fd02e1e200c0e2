// An export's button goes away with its result, as when the entry is refused. The page then says that the press was lost.
import { useLayoutEffect, useRef, useState } from "preact/hooks";

const DISMISSALS = ["pointerdown", "keydown", "popstate"];

let report = () => {};

/** Reports a button that goes away while it waits or is held down. Returns how to say whether it is held down. */
export function useLossReport(isWaiting: boolean): (isPressed: boolean) => void {
  const state = useRef({ isWaiting, isPressed: false }).current;
  state.isWaiting = isWaiting;
  useLayoutEffect(() => () => void ((state.isWaiting || state.isPressed) && report()), []);
  return (isPressed) => {
    state.isPressed = isPressed;
  };
}

/** The page has one. It shows until the next thing that a person does. */
export function LostExport() {
  const [isShown, setShown] = useState(false);
  useLayoutEffect(() => {
    report = () => setShown(true);
    const hide = () => setShown(false);
    for (const type of DISMISSALS) addEventListener(type, hide, true);
    return () => {
      for (const type of DISMISSALS) removeEventListener(type, hide, true);
    };
  }, []);
  if (!isShown) return null;
  return (
    <p class="notice lost" role="status">
      Nothing was copied or saved: that result is no longer shown.
    </p>
  );
}
