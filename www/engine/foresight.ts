// Computing ahead what the user is likely to ask for next, and computing nothing twice.
import { useEffect } from "preact/hooks";
import { type RunOptions, run } from "./pool.js";
import type { CallName, Calls } from "./protocol.js";

const MOST_KEPT = 8;
/** Its results are small, and are asked for again as the stepper turns back. */
const KEPT: CallName = "convergent";

/** Results by key, oldest first. */
export const foreseen = new Map<string, unknown>();
const underWay = new Map<string, Promise<unknown>>();

const inOrder = (_: string, value: unknown): unknown =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** The same for two arguments that differ only in the order of their keys. */
export const keyOf = (name: CallName, argument: unknown, attempt = 0): string =>
  `${name} ${attempt} ${JSON.stringify(argument, inOrder)}`;

/** `run`, unless the same call is done or under way. */
export async function runOnce<Name extends CallName>(
  key: string,
  name: Name,
  argument: Calls[Name][0],
  options?: RunOptions,
): Promise<Calls[Name][1]> {
  if (name !== KEPT) return run(name, argument, options);
  while (underWay.has(key)) await underWay.get(key)?.catch(() => {});
  if (foreseen.has(key)) return foreseen.get(key) as Calls[Name][1];
  const pending = run(name, argument, options)
    .then((result) => {
      foreseen.set(key, result);
      for (const old of [...foreseen.keys()].slice(0, -MOST_KEPT)) foreseen.delete(old);
      return result;
    })
    .finally(() => underWay.delete(key));
  underWay.set(key, pending);
  return pending;
}

/** A call that has started is left to finish, as it is often the very one that is asked for next. */
export function useForesight(likely: Calls["convergent"][0][]): void {
  useEffect(() => {
    let isWanted = true;
    const foresee = async () => {
      for (const argument of likely)
        if (isWanted) await runOnce(keyOf(KEPT, argument), "convergent", argument);
    };
    // A failure here is met again, and shown, if the user does ask.
    foresee().catch(() => {});
    return () => {
      isWanted = false;
    };
  }, [keyOf(KEPT, likely)]);
}
