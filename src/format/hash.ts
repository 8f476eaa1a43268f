interface WithNode {
  readonly process?: {
    getBuiltinModule?(name: "node:crypto"): { hash(name: string, data: string): string };
  };
}

/** Each request has a secret to hash, and Node's own function needs no trip to another thread. */
const nodeCrypto = (globalThis as WithNode).process?.getBuiltinModule?.("node:crypto");

export async function sha256(data: string | Uint8Array): Promise<string> {
  if (nodeCrypto && typeof data === "string" && data.length < 4096)
    return nodeCrypto.hash("sha256", data);
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
  const digest = new Uint8Array(
    await crypto.subtle.digest("SHA-256", bytes as Uint8Array<ArrayBuffer>),
  );
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
