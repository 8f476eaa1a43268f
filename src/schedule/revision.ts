import type { Calendar, Entry } from "../format/calendar.ts";
import { maxEntries, maxTextBytes } from "../format/limits.ts";
import { type PairingKey, pairBy } from "./pairing.ts";
import type { Instant } from "./zones.ts";

/** An entry with the identity that it keeps while its file is edited. */
export interface TrackedEntry extends Entry {
  /** Unique within its source, and never given to another entry. */
  readonly id: number;
  /** When the author last gave it another day, if ever. */
  readonly movedAt?: Instant;
}

interface RemovedEntry extends TrackedEntry {
  readonly removedAt: Instant;
}

/** One state of a source. All of its recipients share it. */
export interface Revision {
  readonly calendar: Calendar<TrackedEntry>;
  /** Deleted entries, the last deleted first, kept so that one that is put back is known again. */
  readonly removed: readonly RemovedEntry[];
  readonly nextEntryId: number;
}

const byText: PairingKey = (entry) => `${entry.description ?? ""}\n${entry.content}`;
const byDayAndText: PairingKey = (entry) => entry.date + byText(entry);
const byAll: PairingKey = (entry) => entry.time + byDayAndText(entry);
const byDayAndContent: PairingKey = (entry) => entry.date + entry.content;
const byDayAndDescription: PairingKey = (entry) => (entry.description ? entry.date + entry.description : undefined);
const byDayAndTime: PairingKey = (entry) => entry.date + entry.time;
const byDay: PairingKey = (entry) => entry.date;

/** Content says which entry this is only if no other entry has it too, such as one link for every day. */
function byUniqueContent(...lists: readonly (readonly Entry[])[]): PairingKey {
  let shared: Set<string> | undefined;
  return (entry) => {
    shared ??= new Set(lists.flatMap(repeatedContents));
    return shared.has(entry.content) ? undefined : entry.content;
  };
}

function repeatedContents(entries: readonly Entry[]): string[] {
  const seen = new Set<string>();
  return entries.map(({ content }) => content).filter((content) => seen.size === seen.add(content).size);
}

/** The revision that follows `previous` when the file comes to say `calendar`. */
export function nextRevision(previous: Revision | undefined, calendar: Calendar, editedAt: Instant): Revision {
  const before = previous?.calendar.entries ?? [];
  // Copies, so that each is its own key even if the caller lists one object twice.
  const entries = calendar.entries.map((entry): Entry => ({ ...entry }));
  const identities = new Map<Entry, Pick<TrackedEntry, "id" | "movedAt">>();
  let news: readonly Entry[] = entries;

  function pair<Old extends TrackedEntry | RemovedEntry>(olds: readonly Old[], ...keys: PairingKey[]): readonly Old[] {
    for (const key of keys) {
      ({ olds, news } = pairBy(key, olds, news, (old, entry) => {
        // An entry that returns on another day counts as moved when it was deleted. So a text that
        // is used again on a later day notifies, and one that was cut and pasted does not.
        const movedAt = old.date === entry.date ? old.movedAt : "removedAt" in old ? old.removedAt : editedAt;
        identities.set(entry, movedAt === undefined ? { id: old.id } : { id: old.id, movedAt });
      }));
    }
    return olds;
  }

  let present = pair(before, byAll, byDayAndText);
  let removed = pair(sorted(previous?.removed ?? []), byAll, byDayAndText);
  present = pair(present, byText);
  removed = pair(removed, byText);
  const byContent = byUniqueContent(before, entries);
  present = pair(present, byDayAndContent, byContent, byDayAndDescription, byDayAndTime, byDay);

  let nextEntryId = previous?.nextEntryId ?? 1;
  const tracked = entries.map((entry) => Object.assign(entry, identities.get(entry) ?? { id: nextEntryId++ }));
  const deleted = present.map((entry): RemovedEntry => ({ ...entry, removedAt: editedAt }));
  return {
    calendar: { ...calendar, entries: tracked },
    removed: withinLimits([...deleted, ...removed.toSorted((a, b) => b.removedAt - a.removedAt)]),
    nextEntryId,
  };
}

function sorted(entries: readonly RemovedEntry[]): RemovedEntry[] {
  return entries.toSorted((a, b) =>
    a.date + a.time < b.date + b.time ? -1 : a.date + a.time > b.date + b.time ? 1 : a.id - b.id,
  );
}

/** As much is remembered as the largest calendar holds, so that emptying any file can be undone. */
function withinLimits(removed: readonly RemovedEntry[]): RemovedEntry[] {
  let length = 0;
  return removed.slice(0, maxEntries).filter((entry) => {
    length += entry.content.length + (entry.description?.length ?? 0);
    return length <= maxTextBytes;
  });
}
