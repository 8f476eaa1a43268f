/** Crockford's alphabet, which has no letters that are mistaken for digits. */
const alphabet = "0123456789abcdefghjkmnpqrstvwxyz";

function randomText(length: number): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(length)), (byte) => alphabet[byte % 32]).join("");
}

/** A name for a row: 60 bits, short enough to type. It is no secret. */
export function newId(): string {
  return randomText(12);
}

/** The secret part of a link: 130 bits. */
export function newSecret(): string {
  return randomText(26);
}

export async function sha256(data: string | Uint8Array): Promise<string> {
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as Uint8Array<ArrayBuffer>));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
