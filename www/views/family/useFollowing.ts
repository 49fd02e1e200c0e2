import { useLayoutEffect, useRef } from "preact/hooks";
import type { Member } from "#types";
import type { Point } from "../../chart/scene.js";
import { amend, wasChosen } from "../../link/history.js";
import { following, type Settings } from "./settings.js";

/**
 * Keeps the selection in the link's window when a person changes it. A window that was dragged away, or that came with
 * an address, stays where it is. `places` are the member's, and `isSettled` says that it answers the present link.
 */
export function useFollowing(
  settings: Settings,
  member: Member | undefined,
  places: Point[],
  isSettled: boolean,
): void {
  const { n, k, selection, constants, formula, x, y } = settings;
  const [subject, frame] = [JSON.stringify([n, k, selection, constants, formula]), `${x} ${y}`];
  const last = useRef({ subject, frame, member, isDue: false, hasAmended: false });
  useLayoutEffect(() => {
    const before = last.current;
    const wasDragged = frame !== before.frame && !before.hasAmended;
    const isDue = wasChosen() && (subject !== before.subject || (before.isDue && !wasDragged));
    // Under a held key the members arrive late, and each is followed as it is shown.
    const patch = isDue && (isSettled || member !== before.member) && following(settings, places);
    last.current = {
      subject,
      frame,
      member,
      isDue: isDue && !isSettled,
      hasAmended: Boolean(patch),
    };
    if (patch) amend(patch);
  }, [subject, frame, member, isSettled]);
}
