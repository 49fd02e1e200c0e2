// Questions from standard input.

export interface Question {
  text: string;
  /** Its line, from 1, if it is one of a list. */
  line?: number;
}

/** Windows saves text as UTF-16, with a mark. Each decoder drops its own mark. */
function decoderFor([first, second]: Uint8Array): TextDecoder {
  if (first === 0xff && second === 0xfe) return new TextDecoder("utf-16le");
  return new TextDecoder(first === 0xfe && second === 0xff ? "utf-16be" : "utf-8");
}

/** Each line as soon as it has ended, whether by CR, LF or both. */
export async function* standardInput(): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let [unended, isAfterReturn] = ["", false];
  for await (const bytes of process.stdin) {
    decoder ??= decoderFor(bytes);
    const text = decoder.decode(bytes, { stream: true });
    const fresh = isAfterReturn && text.startsWith("\n") ? text.slice(1) : text;
    if (text) isAfterReturn = text.endsWith("\r");
    const lines = fresh.split(/\r\n|\r|\n/);
    lines[0] = unended + lines[0];
    unended = lines.pop() ?? "";
    yield* lines;
  }
  yield unended + (decoder?.decode() ?? "");
}

export async function* onePerLine(lines: AsyncIterable<string>): AsyncGenerator<Question> {
  let line = 0;
  for await (const text of lines) {
    line++;
    if (text.trim()) yield { text: text.trim(), line };
  }
}
