import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import type { Clock, Reading, SourceReader } from "../library/ports.ts";
import { readFileBytes } from "./file-bytes.ts";

/** How long a file must stay as it is. Half a file often parses, and would announce half an entry. */
const settleMs = 1100;
const lookEveryMs = 100;
/** A file that never rests is left for the next refresh, so that it holds nothing up. */
const giveUpMs = 10_000;

/** Changes whenever the file does, also when another file is renamed into its place. */
export function fileStamp(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch (error) {
    return String((error as NodeJS.ErrnoException).code);
  }
}

export function fileReader(clock: Clock): SourceReader {
  return {
    async read(path, known) {
      let stamp = fileStamp(path);
      let reading = readOnce(path);
      if (!known) return reading;
      const isKnown = (): boolean => (reading.kind === "read" ? reading.fingerprint : null) === known.fingerprint;

      // Counted in turns and not by the clock, which may be stepped meanwhile.
      for (let stillMs = 0, waitedMs = 0; !isKnown() && stillMs < settleMs; waitedMs += lookEveryMs) {
        if (waitedMs >= giveUpMs) return { kind: "unchanged" };
        await new Promise<void>((resolve) => clock.after(lookEveryMs, resolve));
        const latest = fileStamp(path);
        stillMs = latest === stamp ? stillMs + lookEveryMs : 0;
        if (latest !== stamp) reading = readOnce(path);
        stamp = latest;
      }
      return reading.kind === "read" && isKnown() ? { kind: "unchanged" } : reading;
    },
  };
}

function readOnce(path: string): Reading {
  const file = readFileBytes(path);
  if ("problem" in file) return { kind: "failed", problem: file.problem };
  const fingerprint = createHash("sha256").update(file.bytes).digest("base64url");
  return { kind: "read", bytes: file.bytes, fingerprint, modifiedAt: Math.floor(file.stats.mtimeMs) };
}
