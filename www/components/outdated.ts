// An export says what the link asks. One that is pressed while its result is being replaced waits for the new result.
import { createContext } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";

/** Whether the result that is shown inside is not yet the answer to the present link. */
export const Outdated = createContext(false);

/**
 * Whether a request is waiting, and the function that makes one. That gives what `make` gives, or if the result is
 * outdated a promise of it. The promise rejects if the result goes away, as when its question is refused.
 */
export function useWhenCurrent<Made>(make: () => Made): [boolean, () => Made | Promise<Made>] {
  const isOutdated = useContext(Outdated);
  const [isWaiting, setWaiting] = useState(false);
  const request = useRef<{ grant: (made: Made) => void; drop: () => void }>(undefined);
  useLayoutEffect(() => {
    if (isOutdated || !request.current) return;
    request.current.grant(make());
    request.current = undefined;
    setWaiting(false);
  });
  useLayoutEffect(() => () => request.current?.drop(), []);
  const wait = () =>
    new Promise<Made>((grant, drop) => {
      request.current?.drop();
      request.current = { grant, drop };
      setWaiting(true);
    });
  return [isWaiting, isOutdated ? wait : make];
}
