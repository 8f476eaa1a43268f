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

/** A good calendar that is about to be stored. */
export interface Content {
  readonly calendar: Calendar;
  readonly fingerprint: string;
  readonly sizeBytes: number;
  readonly warnings: readonly Diagnostic[];
}

export function contentOf(bytes: Uint8Array, fingerprint: string): Content {
  const { calendar, diagnostics } = parseCalendar(bytes);
  if (!calendar) throw new BrokenCalendar(diagnostics.filter(isError));
  return { calendar, fingerprint, sizeBytes: bytes.length, warnings: diagnostics };
}

/** The other warnings are for the author, and some name a date that may be hidden. */
export function recipientWarnings({ warnings }: Content): Diagnostic[] {
  return warnings.filter(({ code }) => code === "legacy-encoding" || code === "no-entries");
}

/** Reads a source that somebody wants to add, and refuses it unless it is a good calendar. */
export async function readForAdding(library: Library, address: SourceAddress): Promise<Content> {
  const known = await library.store.read((tables) => tables.sources.at(address));
  if (known) await refreshSource(library, known.id);

  const reading = await library.readers[address.kind]?.read(address.location);
  if (reading?.kind !== "read") {
    throw new UnreadableSource(reading?.kind === "failed" ? reading.problem : { code: "still-changing" });
  }
  return contentOf(reading.bytes, reading.fingerprint);
}

/** The source at an address, stored now with this content if it is new. */
export async function sourceFor(
  library: Library,
  tables: Tables,
  address: SourceAddress & { readonly ownerId?: string },
  content: Content,
): Promise<Source> {
  const known = await tables.sources.at(address);
  if (known) return known;
  const { fingerprint, sizeBytes, calendar } = content;
  const now = library.clock.now();
  const source: Source = {
    id: newId(),
    ownerId: null,
    ...address,
    revisionId: newId(),
    fingerprint,
    sizeBytes,
    checkedAt: now,
    problem: null,
    shareToken: null,
  };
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
    const reading = source && (await library.readers[source.kind]?.read(source.location, source));
    if (!source || !reading) return source;
    if (await applyReading(library, source, reading)) return library.store.read((tables) => tables.sources.get(id));
  }
}

/** Returns false if another process got in first, with a reading that may be newer than this one. */
async function applyReading(library: Library, source: Source, reading: Reading): Promise<boolean> {
  const now = library.clock.now();
  let content: Content | undefined;
  let changes: Partial<Source> = {};
  if (reading.kind === "failed") changes = { fingerprint: null, problem: reading.problem };
  if (reading.kind === "read") {
    try {
      content = contentOf(reading.bytes, reading.fingerprint);
    } catch (error) {
      const [diagnostic] = error instanceof BrokenCalendar ? error.diagnostics : [];
      if (!diagnostic) throw error;
      changes = { fingerprint: reading.fingerprint, problem: { code: "broken-calendar", diagnostic } };
    }
  }

  const apply = async (tables: Tables): Promise<boolean> => {
    const current = await tables.sources.get(source.id);
    if (current?.revisionId !== source.revisionId || current.fingerprint !== source.fingerprint) return false;
    await tables.sources.update(source.id, { ...changes, checkedAt: now });
    if (content && reading.kind === "read")
      await revise(library, tables, source, content, editedAt(source, reading, now));
    return true;
  };
  return content ? change(library, apply) : library.store.write(apply);
}

/**
 * An entry that was moved to tomorrow while the computer was off must come again, although that day
 * has begun by the time the edit is seen. So the source's own time counts, if it can be true.
 */
function editedAt(source: Source, { modifiedAt }: { readonly modifiedAt?: Instant }, now: Instant): Instant {
  return modifiedAt !== undefined && modifiedAt >= source.checkedAt && modifiedAt <= now ? modifiedAt : now;
}

export async function revise(
  library: Library,
  tables: Tables,
  source: Source,
  content: Content,
  at: Instant,
): Promise<void> {
  const { calendar, fingerprint, sizeBytes } = content;
  const revision = nextRevision(await library.revisions.get(tables, source.revisionId), calendar, at);
  const revisionId = newId();
  await tables.revisions.insert(revisionId, source.id, revision);
  await tables.sources.update(source.id, { revisionId, fingerprint, sizeBytes, problem: null });
  await tables.revisions.prune(source.id);
  await tables.subscriptions.ring({ sourceId: source.id });
}
