// Workers run one call at a time. Wasm cannot be interrupted from outside, so a call is cancelled by ending its worker.
import { compiled } from "./module.js";
import type { CallName, Calls, Progress, Refusal, Reply } from "./protocol.js";

const MOST_WORKERS = 8;
/** A cancelled call may finish in this time, which is cheaper than starting a worker. */
const GRACE_MS = 120;

export const CANCELLED: Refusal = { field: "", message: "Cancelled." };

/** How many calls of one large job to run at once, leaving workers for the rest of the page. */
export const LANES = Math.min(Math.max(navigator.hardwareConcurrency || 2, 2), MOST_WORKERS - 2);

interface Hand {
  worker: Worker;
  /** A call of the same name goes back to this worker, which may have kept something for it. */
  lastCall?: CallName;
}

export interface RunOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

const source = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
/** These boot while the wasm is compiled. */
const unstarted = [new Worker(source), new Worker(source)];
const idle: Hand[] = [];
const waiting: (() => void)[] = [];
let busy = 0;

function count(change: number): void {
  busy += change;
  document.body.dataset.calls = busy ? "busy" : "idle";
}

function spawn(module: WebAssembly.Module): Hand {
  const worker = unstarted.pop() ?? new Worker(source);
  worker.postMessage({ module });
  return { worker };
}

function perform(hand: Hand, name: CallName, argument: unknown, { signal, onProgress }: RunOptions): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let grace: ReturnType<typeof setTimeout> | undefined;
    const release = (spent: boolean) => {
      clearTimeout(grace);
      signal?.removeEventListener("abort", abort);
      hand.worker.onmessage = hand.worker.onerror = null;
      if (spent) hand.worker.terminate();
      else idle.push({ ...hand, lastCall: name });
    };
    const fail = (refusal: Refusal) => {
      release(true);
      reject(refusal);
    };
    const abort = () => {
      grace = setTimeout(() => fail(CANCELLED), GRACE_MS);
    };
    signal?.addEventListener("abort", abort);
    hand.worker.onerror = (event) => {
      event.preventDefault();
      fail({ field: "", message: "The worker stopped unexpectedly, and a new one is ready." });
    };
    hand.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("progress" in data) return onProgress?.(data.progress);
      release(data.spent);
      if ("result" in data) resolve(data.result);
      else reject(data.refusal);
    };
    hand.worker.postMessage({ name, argument });
  });
}

/** Runs a call in a worker. It rejects with a `Refusal`, which is `CANCELLED` if the signal ended it. */
export async function run<Name extends CallName>(
  name: Name,
  argument: Calls[Name][0],
  options: RunOptions = {},
): Promise<Calls[Name][1]> {
  while (busy >= MOST_WORKERS) await new Promise<void>((resume) => waiting.push(resume));
  count(1);
  try {
    const module = await compiled;
    if (options.signal?.aborted) throw CANCELLED;
    const [hand = spawn(module)] = idle.splice(
      idle.findLastIndex(({ lastCall }) => lastCall === name),
      1,
    );
    return (await perform(hand, name, argument, options)) as Calls[Name][1];
  } finally {
    count(-1);
    waiting.shift()?.();
  }
}
