// What every export says of itself: its subject, the product's version, and a link that makes it again.
import { address } from "./history.js";
import type { Params } from "./link.js";

export interface Origin {
  /** Plain words, such as "2^(1/3)". */
  subject: string;
  /** The link's hash, if not the page's own. */
  link?: string;
}

let shown = "";

/** A view says what it is about, for the exports that do not say so themselves. */
export function setSubject(subject: string): void {
  shown = subject;
}

/** A link's keys as a subject. */
export function describe({ text, kind, ...rest }: Params): string {
  const entries = Object.entries(rest).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${value}`,
  );
  return [text ?? kind ?? [], entries].flat().join(" ");
}

export const presentOrigin = (link?: string): Origin => ({ subject: shown, link });

/** One line of ASCII that no format takes for a command or a formula. */
function plainSubject({ subject }: Origin): string {
  const spelled = subject.replace(
    /[√∛∜]/g,
    (sign) => ["sqrt", "cbrt", "root4"]["√∛∜".indexOf(sign)],
  );
  const ascii = spelled
    .replaceAll("π", "pi")
    .replaceAll("−", "-")
    .replaceAll("≤", "<=")
    .replaceAll("±", "+-");
  const raised = ascii.replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g, (digits) => `^${digits}`).normalize("NFKD");
  const line = raised.replace(/\s+/g, " ").replace(/[^ -~]|[\\"]/g, "?");
  return line.length > 160 ? `${line.slice(0, 160)}...` : line;
}

export function fileName(content: string, origin = presentOrigin()): string {
  const words = plainSubject(origin)
    .replace(/^0 < /, "")
    .replaceAll("+-", " pm ")
    .replaceAll("<=", " le ")
    .replace(/[^a-z\d.]+/gi, "-");
  return `${words.slice(0, 70).replace(/^[-.]+|[-.]+$/g, "")}-${content}`.replace(/^-/, "");
}

/** Puts comment lines after those that head a LaTeX passage or a GP script. TeX reads no very long line. */
export function withComments(text: string, mark: string, origin: Origin): string {
  const lines = text.split("\n");
  const link = address(origin.link).match(/.{1,2000}/g) ?? [];
  const comments = [`Subject: ${plainSubject(origin)}`, ...link].map((line) => `${mark} ${line}`);
  const head = lines.findIndex((line) => !line.startsWith(mark));
  return lines.toSpliced(head, 0, ...comments).join("\n");
}

/** Adds three columns, which only the first row fills. */
export function withColumns(csv: string, origin = presentOrigin()): string {
  const [head, ...rows] = csv.replace(/\r\n$/, "").split("\r\n");
  const [first = head.replace(/[^,]/g, ""), ...others] = rows;
  const cells = `"for ${plainSubject(origin)}",thue-explorer ${VERSION},"${address(origin.link).replaceAll('"', "%22")}"`;
  return `${head},subject,version,link\r\n${first},${cells}\r\n${others.map((row) => `${row},,,\r\n`).join("")}`;
}

/** For JSON and SVG. */
export const asFields = (origin = presentOrigin()) => ({
  subject: plainSubject(origin),
  version: `thue-explorer ${VERSION}`,
  link: address(origin.link),
});
