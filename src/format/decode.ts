import { decodeAs, likeliestCodePage } from "./code-page.ts";

export interface Decoded {
  readonly text: string;
  /** The legacy encoding that had to be guessed, if any. */
  readonly codePage?: string;
}

/** The text of a file in any encoding that editors save in. */
export function decodeText(bytes: Uint8Array): Decoded {
  const order = utf16Order(bytes);
  if (order) return { text: decodeAs(order, bytes) };
  const text = strictUtf8(bytes);
  return text === undefined ? decodeLegacy(bytes) : { text };
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, ASCII letters give it away: every calendar has some, each with a zero byte.
  let little = 0;
  let big = 0;
  for (let index = 0; index + 1 < Math.min(bytes.length, 65_536); index += 2) {
    if (bytes[index] !== 0 && bytes[index + 1] === 0) little++;
    if (bytes[index] === 0 && bytes[index + 1] !== 0) big++;
  }
  if (Math.max(little, big) < 8) return undefined;
  return little > big ? "utf-16le" : "utf-16be";
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Past this many lines that are not ASCII, the rest of a file tells nothing new. */
const sampledLines = 400;

/**
 * A file that is not UTF-8 throughout is in a code page, or is UTF-8 with a few lines added by a
 * program that was not. The second is read line by line, so that its good lines stay good.
 */
function decodeLegacy(bytes: Uint8Array): Decoded {
  const legacy: Uint8Array[] = [];
  let utf8Count = 0;
  for (const { line } of linesBeyondAscii(bytes)) {
    if (isUtf8(line)) utf8Count++;
    else legacy.push(line);
    if (legacy.length >= sampledLines) break;
  }
  const codePage = likeliestCodePage(legacy);
  if (utf8Count < legacy.length || legacy.length >= sampledLines) return { text: decodeAs(codePage, bytes), codePage };

  let text = "";
  let done = 0;
  for (const { line, start } of linesBeyondAscii(bytes)) {
    if (isUtf8(line)) continue;
    text += decodeAs("utf-8", bytes.subarray(done, start)) + decodeAs(codePage, line);
    done = start + line.length;
  }
  return { text: text + decodeAs("utf-8", bytes.subarray(done)), codePage };
}

const lenientUtf8 = new TextDecoder("utf-8");

function isUtf8(line: Uint8Array): boolean {
  return !lenientUtf8.decode(line).includes("\ufffd");
}

function* linesBeyondAscii(bytes: Uint8Array): Generator<{ line: Uint8Array; start: number }> {
  let start = 0;
  let isAscii = true;
  for (let index = 0; index <= bytes.length; index++) {
    const byte = bytes[index] ?? 10;
    if (byte === 10 || byte === 13) {
      if (!isAscii) yield { line: bytes.subarray(start, index), start };
      start = index + 1;
      isAscii = true;
    } else if (byte >= 128) {
      isAscii = false;
    }
  }
}
