import { latin1 } from "../format/encoding/latin1.ts";

/** An address that holds the file itself. */
export function dataUrl(type: string, bytes: Uint8Array): string {
  return `data:${type};base64,${btoa(latin1(bytes))}`;
}
