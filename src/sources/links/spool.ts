/** Collects a download while it arrives. */
export interface Spool {
  /** Returns a promise if the next piece should wait for it. That promise never rejects. */
  add(piece: Uint8Array): Promise<void> | undefined;
  /** Returns all that has been added, or throws the reason why it could not be kept. */
  file(): Promise<Blob>;
  /** Frees the space. The file can no longer be read afterwards. */
  discard(): Promise<void>;
}

export function memorySpool(): Spool {
  const pieces: Blob[] = [];
  return {
    add: (piece) => void pieces.push(new Blob([piece as Uint8Array<ArrayBuffer>])),
    file: async () => new Blob(pieces),
    discard: async () => {},
  };
}
