import type { Calendar } from "../format/calendar.ts";
import { type Diagnostic, isError } from "../format/diagnostic.ts";
import { parseCalendar } from "../format/read.ts";
import { nextRevision } from "../schedule/revision.ts";
import type { Instant } from "../schedule/zones.ts";
import { newId } from "./ids.ts";
import type { Source, SourceAddress } from "./model.ts";
import type { Library, Reading } from "./ports.ts";
import { BrokenCalendar, UnreadableSource } from "./refusal.ts";
import { change } from "./situation.ts";
import type { Tables } from "./store.ts";

export interface FirstReading {
  readonly address: SourceAddress;
  readonly calendar: Calendar;
  readonly fingerprint: string;
  readonly warnings: readonly Diagnostic[];
}

/** Reads a source that somebody wants to add, and refuses it unless it is a good calendar. */
export async function readForAdding(library: Library, address: SourceAddress): Promise<FirstReading> {
  const known = await library.store.read((tables) => tables.sources.at(address));
  if (known) await refreshSource(library, known.id);

  const reading = await library.readers[address.kind].read(address.location);
  if (reading.kind !== "read") {
    throw new UnreadableSource(reading.kind === "failed" ? reading.problem : { code: "still-changing" });
  }
  const { calendar, diagnostics } = parseCalendar(reading.bytes);
  if (!calendar) throw new BrokenCalendar(diagnostics.filter(isError));
  return { address, calendar, fingerprint: reading.fingerprint, warnings: diagnostics };
}

/** The source at the reading's address, stored now if it is new. */
export async function sourceFor(tables: Tables, reading: FirstReading, now: Instant): Promise<Source> {
  const known = await tables.sources.at(reading.address);
  if (known) return known;
  const { address, fingerprint, calendar } = reading;
  const source: Source = { id: newId(), ...address, revisionId: newId(), fingerprint, checkedAt: now, problem: null };
  await tables.sources.insert(source);
  await tables.revisions.insert(source.revisionId, source.id, nextRevision(undefined, calendar, now));
  return source;
}

/**
 * Reads a source again. A good calendar becomes its next revision; anything else becomes its
 * problem and changes nothing more. Returns the source as it then is, unless it has been deleted.
 */
export async function refreshSource(library: Library, id: string): Promise<Source | undefined> {
  for (;;) {
    const source = await library.store.read((tables) => tables.sources.get(id));
    if (!source) return undefined;
    const reading = await library.readers[source.kind].read(source.location, source);
    if (await applyReading(library, source, reading)) return library.store.read((tables) => tables.sources.get(id));
  }
}

/** Returns false if another process got in first, with a reading that may be newer than this one. */
async function applyReading(library: Library, source: Source, reading: Reading): Promise<boolean> {
  const now = library.clock.now();
  const parsed = reading.kind === "read" ? parseCalendar(reading.bytes) : undefined;

  const apply = async (tables: Tables): Promise<boolean> => {
    const current = await tables.sources.get(source.id);
    if (current?.revisionId !== source.revisionId || current.fingerprint !== source.fingerprint) return false;
    await tables.sources.update(source.id, { checkedAt: now });
    if (reading.kind === "failed") {
      await tables.sources.update(source.id, { fingerprint: null, problem: reading.problem });
    } else if (reading.kind === "read" && parsed) {
      const diagnostic = parsed.diagnostics.find(isError);
      const problem = diagnostic ? ({ code: "broken-calendar", diagnostic } as const) : null;
      await tables.sources.update(source.id, { fingerprint: reading.fingerprint, problem });
      if (parsed.calendar) await revise(library, tables, source, parsed.calendar, editedAt(source, reading, now));
    }
    return true;
  };
  return parsed?.calendar ? change(library, apply) : library.store.write(apply);
}

/**
 * An entry that was moved to tomorrow while the computer was off must come again, although that day
 * has begun by the time the edit is seen. So the source's own time counts, if it can be true.
 */
function editedAt(source: Source, { modifiedAt }: { readonly modifiedAt?: Instant }, now: Instant): Instant {
  return modifiedAt !== undefined && modifiedAt >= source.checkedAt && modifiedAt <= now ? modifiedAt : now;
}

async function revise(
  library: Library,
  tables: Tables,
  source: Source,
  calendar: Calendar,
  at: Instant,
): Promise<void> {
  const revision = nextRevision(await library.revisions.get(tables, source.revisionId), calendar, at);
  const revisionId = newId();
  await tables.revisions.insert(revisionId, source.id, revision);
  await tables.sources.update(source.id, { revisionId });
  await tables.revisions.prune(source.id);
  await tables.subscriptions.ring({ sourceId: source.id });
}
