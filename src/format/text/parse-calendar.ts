import { decodeText } from "../encoding/decode.ts";
import { type ParsedFile, parseFile } from "./parse-file.ts";

/**
 * Parses a calendar file, given as bytes in any encoding or as text. It returns mistakes as
 * diagnostics, and never throws.
 */
export function parseCalendar(file: Uint8Array | string): ParsedFile {
  return parseFile(file, decodeText);
}
