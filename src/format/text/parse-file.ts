import { diagnosticAt, type Mistake } from "../diagnostic.ts";
import { binaryDocumentType, isSpreadsheet, textDocumentType } from "../encoding/document-type.ts";
import type { Decoded } from "../encoding/unicode.ts";
import { maxTextBytes, mebibyte } from "../limits.ts";
import { lineBreak, withoutPadding } from "./lines.ts";
import { type ParsedText, parseText, rejectedFile } from "./parser.ts";

export interface ParsedFile extends ParsedText {
  /** The decoded text, which the diagnostics point into. */
  readonly text: string;
}

type Decode = (bytes: Uint8Array) => Decoded;

/** Like `parseCalendar`, for a caller who need not load the tables that guess a code page. */
export function parseFile(file: Uint8Array | string, decode: Decode): ParsedFile {
  const decoded = decodeFile(file, decode);
  if ("code" in decoded) return { ...rejectedFile(decoded), text: "" };
  const { text, codePage } = decoded;
  const parsed = parseText(text);
  if (codePage === undefined) return { ...parsed, text };

  // The warning about the guessed encoding points at the first line that is not ASCII.
  const firstNonAscii = text.search(/[^\p{ASCII}]/u);
  const line = text.slice(0, firstNonAscii).split(lineBreak).length;
  const warning = diagnosticAt(
    { line, column: 1, length: 0 },
    { code: "legacy-encoding", values: { codePage } },
  );
  return {
    ...parsed,
    text,
    diagnostics: [warning, ...parsed.diagnostics].sort((a, b) => a.line - b.line),
  };
}

function decodeFile(file: Uint8Array | string, decode: Decode): Decoded | Mistake {
  const binaryType = typeof file === "string" ? undefined : binaryDocumentType(file);
  if (binaryType && isSpreadsheet(file as Uint8Array)) return { code: "spreadsheet" };
  if (binaryType) return { code: "wrong-file-type", values: { type: binaryType } };
  if (file.length > maxTextBytes)
    return { code: "too-large", values: { limit: maxTextBytes / mebibyte } };

  const decoded = typeof file === "string" ? { text: file } : decode(file);
  const text = withoutPadding(decoded.text);
  const textType = textDocumentType(text);
  if (textType) return { code: "wrong-file-type", values: { type: textType } };
  return text.includes("\0") ? { code: "not-text" } : { ...decoded, text };
}
