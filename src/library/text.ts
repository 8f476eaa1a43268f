/** Text for a place that would obey control characters, such as a terminal. Line breaks and tabs stay. */
export function withoutControls(text: string): string {
  return text.toWellFormed().replace(/(?![\n\t])[\p{Cc}\ufffe\uffff]/gu, "\ufffd");
}

/** Text for HTML or XML, in an element or a quoted attribute. */
export function escapeMarkup(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}

const ellipsis = "…";

const encoder = new TextEncoder();

function utf8Length(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : encoder.encode(text).length;
}

/** At most `maxBytes` of the text as `sizeOf` counts them, cut between characters as a reader sees them. */
export function cutToFit(text: string, maxBytes: number, sizeOf: (text: string) => number = utf8Length): string {
  if (text.length <= maxBytes && sizeOf(text) <= maxBytes) return text;
  let kept = "";
  let room = maxBytes - sizeOf(ellipsis);
  for (const { segment } of new Intl.Segmenter().segment(text.slice(0, maxBytes + 1))) {
    room -= sizeOf(segment);
    if (room < 0) break;
    kept += segment;
  }
  return kept + ellipsis;
}

/** The bytes that a text takes inside a JSON string. */
export function jsonBytes(text: string): number {
  return utf8Length(JSON.stringify(text)) - 2;
}
