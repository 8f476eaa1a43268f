import { likeliestCodePage } from "./code-page.ts";
import { type Decoded, decodeAs, decodeUnicode } from "./unicode.ts";

/** Decodes a file in any encoding that editors save in. */
export function decodeText(bytes: Uint8Array): Decoded {
  return decodeUnicode(bytes) ?? decodeLegacy(bytes);
}

/** This many lines that are not UTF-8 are enough to guess the code page. */
const sampledLines = 400;

/**
 * Decodes a file that is not valid UTF-8. Either all of it is in a code page, or it is UTF-8 to
 * which a program has added a few lines or bytes in a code page. The second kind is decoded piece
 * by piece, so that its valid UTF-8 is not garbled.
 */
function decodeLegacy(bytes: Uint8Array): Decoded {
  const legacy: Uint8Array[] = [];
  let utf8Count = 0;
  for (const { piece } of nonAsciiPieces(bytes, endsLine)) {
    if (isMostlyUtf8(piece)) utf8Count++;
    else legacy.push(piece);
    if (legacy.length >= sampledLines) break;
  }
  const codePage = likeliestCodePage(legacy);
  if (utf8Count < legacy.length || legacy.length >= sampledLines)
    return { text: decodeAs(codePage, bytes), codePage };
  const inCodePage = (piece: Uint8Array): string => decodeAs(codePage, piece);
  const decodeLine = (line: Uint8Array): string =>
    isMostlyUtf8(line) ? decodeMixed(line, endsRun, inCodePage) : inCodePage(line);
  return { text: decodeMixed(bytes, endsLine, decodeLine), codePage };
}

type Boundary = (byte: number) => boolean;

const endsLine: Boundary = (byte) => byte === 10 || byte === 13;
const endsRun: Boundary = (byte) => byte < 128;

const lenientUtf8 = new TextDecoder("utf-8");

/** Decodes as UTF-8, and passes each piece that is not valid UTF-8 to `fallback`. */
function decodeMixed(
  bytes: Uint8Array,
  isBoundary: Boundary,
  fallback: (piece: Uint8Array) => string,
): string {
  let text = "";
  let done = 0;
  for (const { piece, start } of nonAsciiPieces(bytes, isBoundary)) {
    if (!lenientUtf8.decode(piece).includes("\ufffd")) continue;
    text += lenientUtf8.decode(bytes.subarray(done, start)) + fallback(piece);
    done = start + piece.length;
  }
  return text + lenientUtf8.decode(bytes.subarray(done));
}

/**
 * Whether at least half of a line's non-ASCII runs are valid UTF-8. Text in a code page has some
 * such runs by chance, but seldom half of them.
 */
function isMostlyUtf8(line: Uint8Array): boolean {
  const runs = lenientUtf8.decode(line.subarray(0, 4096)).match(/[\x80-\uffff]+/g) ?? [];
  return runs.filter((run) => run.includes("\ufffd")).length * 2 <= runs.length;
}

/** Splits at the boundary bytes, and yields the pieces that contain a non-ASCII byte. */
function* nonAsciiPieces(
  bytes: Uint8Array,
  isBoundary: Boundary,
): Generator<{ piece: Uint8Array; start: number }> {
  let start = 0;
  let isAscii = true;
  for (let index = 0; index <= bytes.length; index++) {
    const byte = bytes[index] ?? 10;
    if (isBoundary(byte)) {
      if (!isAscii) yield { piece: bytes.subarray(start, index), start };
      start = index + 1;
      isAscii = true;
    } else if (byte >= 128) {
      isAscii = false;
    }
  }
}
