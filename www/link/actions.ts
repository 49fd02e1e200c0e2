// Where one action of a person ends and the next begins, which is where Back stops. No clock is involved.

/** A wheel that has moved this many pixels is zooming somewhere else. */
const WHEEL_SLOP = 24;

/** Calls `onStart` before the page hears of a new press, click, key or turn of the wheel. A held key is one action. */
export function onNewAction(onStart: () => void): void {
  let wheel: WheelEvent | undefined;
  const start = () => {
    wheel = undefined;
    onStart();
  };
  const turn = (event: WheelEvent) => {
    const moved = wheel && Math.hypot(event.clientX - wheel.clientX, event.clientY - wheel.clientY);
    if (moved === undefined || moved > WHEEL_SLOP) start();
    wheel = event;
  };
  const early = { capture: true, passive: true };
  addEventListener("pointerdown", ({ isPrimary }) => isPrimary && start(), early);
  addEventListener("click", start, early);
  addEventListener("keydown", ({ repeat }) => repeat || start(), early);
  addEventListener("wheel", turn, early);
}
