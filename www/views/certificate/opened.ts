// The certificate that is open. It is a file, so it lives here and not in the link.

import { useEffect, useState } from "preact/hooks";
import LIMITS from "#limits";
import { open } from "../../link/history.js";

/** More than the core accepts, so that it can say so, yet not all of a huge file. */
const MOST_BYTES_READ = LIMITS.CERTIFICATE_BYTES + 1;

export interface Opened {
  name: string;
  /** `null` if the file cannot be read, as for a folder. */
  bytes: Uint8Array | null;
  /** The box's text, if it was pasted there. */
  pasted?: string;
  /** Counts the files opened. */
  serial: number;
}

let count = 0;
let opened: Opened | undefined;
let listener: ((opened?: Opened) => void) | undefined;

export async function openCertificate(file: File): Promise<void> {
  const serial = ++count;
  const bytes = await file
    .slice(0, MOST_BYTES_READ)
    .arrayBuffer()
    .then(
      (buffer) => new Uint8Array(buffer),
      () => null,
    );
  // A later file may have been quicker to read.
  if (serial !== count) return;
  opened = { name: file.name, bytes, serial };
  listener?.(opened);
  open("certificate", {});
}

/** An empty box takes away the verdict on its text, and leaves that on a file. */
export function pasteCertificate(pasted: string): void {
  if (pasted.trim()) {
    const bytes = new TextEncoder().encode(pasted).subarray(0, MOST_BYTES_READ);
    opened = { name: "the pasted text", bytes, pasted, serial: ++count };
  } else if (opened?.pasted) opened = undefined;
  listener?.(opened);
}

export function useOpened(): Opened | undefined {
  const [current, setCurrent] = useState(opened);
  listener = setCurrent;
  return current;
}

/** Lets a certificate be dropped anywhere on the page. */
export function useCertificateDrop(): void {
  useEffect(() => {
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      if (event.type === "drop" && file) openCertificate(file);
    };
    addEventListener("dragover", onDrag);
    addEventListener("drop", onDrag);
  }, []);
}
