import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { foreseen, keyOf, runOnce } from "./foresight.js";
import { CANCELLED } from "./pool.js";
import type { CallName, Calls, Progress, Refusal } from "./protocol.js";

/** Work that takes longer than this shows its progress and can be cancelled. */
export const SLOW_MS = 200;

export interface Call<Result> {
  /** The latest result. While `running`, it belongs to an earlier argument. */
  result?: Result;
  refusal?: Refusal;
  /** After a slip, which may be half typed, the last result that there was. */
  earlier?: Result;
  running: boolean;
  /** Whether the result answers the present argument, and the work goes on to improve it. */
  isInterim?: boolean;
  /** Present once the work has proved slow. */
  progress?: Progress;
  cancel: () => void;
  retry: () => void;
}

/** The result only if it belongs to the present argument. */
export const settled = <Result>(call: Call<Result>): Result | undefined =>
  call.running ? undefined : call.result;

/**
 * Keeps a call's result in step with its argument; `null` means no call. A new argument supersedes the old one, and
 * waits for it to end, so that a held key occupies one worker. `identity` stands in for an argument too large to compare.
 */
export function useCall<Name extends CallName>(
  name: Name,
  argument: Calls[Name][0] | null,
  identity?: number,
): Call<Calls[Name][1]> {
  const [attempt, setAttempt] = useState(0);
  const key = argument && keyOf(name, identity ?? argument, attempt);
  const [stored, setOutcome] = useState<{
    key?: string;
    result?: Calls[Name][1];
    refusal?: Refusal;
  }>({});
  const ready = useMemo(
    () =>
      key && foreseen.has(key) ? { key, result: foreseen.get(key) as Calls[Name][1] } : undefined,
    [key],
  );
  const outcome: typeof stored = ready ?? stored;
  const [progress, setProgress] = useState<Progress & { key: string }>();
  const control = useRef(new AbortController());
  const queue = useRef<Promise<void>>(Promise.resolve());
  const latest = useRef(key);
  latest.current = key;

  useLayoutEffect(() => {
    if (!argument || !key) return setOutcome({});
    // The last result stands in while the next is computed. Changing it in place spares a render.
    if (ready) return void Object.assign(stored, ready, { refusal: undefined });
    const own = new AbortController();
    control.current = own;
    let heard: Progress = { stage: "Computing", done: 0 };
    const ticker = setInterval(() => setProgress({ ...heard, key }), SLOW_MS);
    const onProgress = (progress: Progress) => {
      heard = progress;
    };
    queue.current = queue.current
      .then(() => runOnce(key, name, argument, { signal: own.signal, onProgress }))
      .then(
        (result) => void (latest.current && setOutcome({ key, result })),
        (refusal: Refusal) => void (control.current === own && setOutcome({ key, refusal })),
      )
      .finally(() => clearInterval(ticker));
    return () => {
      clearInterval(ticker);
      own.abort();
      control.current = new AbortController();
    };
  }, [key]);
  useEffect(() => setProgress(undefined), [outcome]);

  const last = useRef(outcome.result);
  last.current = key ? (outcome.result ?? last.current) : undefined;
  const running = key !== null && outcome.key !== key;
  return {
    result: key ? outcome.result : undefined,
    refusal: running || !key ? undefined : outcome.refusal,
    earlier: outcome.refusal?.field && !outcome.refusal.outOfReach ? last.current : undefined,
    running,
    progress: running && progress?.key === key ? progress : undefined,
    cancel: () => {
      control.current.abort();
      setOutcome({ key: key ?? undefined, refusal: CANCELLED });
    },
    retry: () => setAttempt(attempt + 1),
  };
}
