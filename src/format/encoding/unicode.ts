export interface Decoded {
  readonly text: string;
  /** The legacy encoding that had to be guessed, if any. */
  readonly codePage?: string;
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Unless it is streaming, Node 20 decodes Windows-1252 as Latin-1, which loses the euro sign and
  // dashes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Decodes UTF-8 or UTF-16. For a file in neither, it returns `undefined`. */
export function decodeUnicode(bytes: Uint8Array): Decoded | undefined {
  const order = utf16Order(bytes);
  const text = order ? decodeAs(order, bytes) : strictUtf8(bytes);
  return text === undefined ? undefined : { text };
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte-order mark, UTF-16 shows in its ASCII letters. Every calendar has some, and each
  // has a zero byte.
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
