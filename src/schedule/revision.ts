import { byTime, type Calendar, type Entry } from "../format/calendar.ts";
import { maxEntries, maxTextBytes } from "../format/limits.ts";
import type { Media } from "../format/media-type.ts";
import { isEqual, type PairingKey, pairBy, pairEqualStart, wallMinuteOf } from "./pairing.ts";
import type { Instant } from "./zones.ts";

/** An entry with the identity that it keeps while its file is edited. */
export interface TrackedEntry extends Entry {
  /** Unique within its source, and never given to another entry. */
  readonly id: number;
  /** When the author last gave it another day, if ever. */
  readonly movedAt?: Instant;
  /** How often the author has changed it in any way, and when last, if ever. */
  readonly edits?: number;
  readonly editedAt?: Instant;
}

interface RemovedEntry extends TrackedEntry {
  readonly removedAt: Instant;
}

/** A calendar with what its media paths stood for when it was read. */
export interface CalendarWithFiles extends Calendar {
  readonly files?: Readonly<Record<string, Media>>;
}

export type TrackedCalendar = Omit<CalendarWithFiles, "entries"> & Calendar<TrackedEntry>;

/** One state of a source. All of its recipients share it. */
export interface Revision {
  readonly calendar: TrackedCalendar;
  /** Deleted entries, the last deleted first, kept so that one that is put back is known again. */
  readonly removed: readonly RemovedEntry[];
  readonly nextEntryId: number;
}

const byText: PairingKey = (entry) => `${entry.description ?? ""}\n${entry.media ?? ""}\n${entry.content}`;
const byDayAndText: PairingKey = (entry) => entry.date + byText(entry);
const byAll: PairingKey = (entry) => entry.time + byDayAndText(entry);
const byDayAndContent: PairingKey = (entry) => entry.date + entry.content;
const byDayAndDescription: PairingKey = (entry) => (entry.description ? entry.date + entry.description : undefined);
const byDayAndTime: PairingKey = wallMinuteOf;
const byDay: PairingKey = (entry) => entry.date;

function contentCounts(entries: readonly Entry[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { content } of entries) counts.set(content, (counts.get(content) ?? 0) + 1);
  return counts;
}

/** Content says which entry this is only if no other entry has it too, such as one link for every day. */
function byUniqueContent(before: readonly Entry[], after: readonly Entry[]): PairingKey {
  let counts: Map<string, number>[] | undefined;
  return ({ content }) => {
    counts ??= [contentCounts(before), contentCounts(after)];
    return counts.every((count) => count.get(content) === 1) ? content : undefined;
  };
}

type Draft = Entry & { id: number; movedAt?: Instant; edits?: number; editedAt?: Instant };

/** The revision that follows `previous` when the file comes to say `calendar`. */
export function nextRevision(previous: Revision | undefined, calendar: CalendarWithFiles, editedAt: Instant): Revision {
  const before = previous?.calendar.entries ?? [];
  // A spread with one more field is several times slower on Node 20.
  const entries = calendar.entries.map((entry): Draft => Object.assign({ id: 0 }, entry));

  // A course counts its days from its first entry, so another first date moves all the others.
  const origin = (of?: Calendar): string | undefined => of?.start && of.entries[0]?.date;
  const isShifted = origin(previous?.calendar) !== origin(calendar);

  function inherit(old: TrackedEntry | RemovedEntry, entry: Draft): void {
    // An entry that returns on another day counts as moved when it was deleted. So a text that
    // is used again on a later day notifies, and one that was cut and pasted does not.
    const movedAt = old.date === entry.date && !isShifted ? old.movedAt : "removedAt" in old ? old.removedAt : editedAt;
    entry.id = old.id;
    if (movedAt !== undefined) entry.movedAt = movedAt;
    if (!isEqual(old, entry)) Object.assign(entry, { edits: (old.edits ?? 0) + 1, editedAt });
    else if (old.edits) Object.assign(entry, { edits: old.edits, editedAt: old.editedAt });
  }

  let { olds: present, news } = pairEqualStart(before, entries, inherit);
  const kept = {
    content: new Set(news.map(({ content }) => content)),
    description: new Set(news.map(({ description }) => description)),
  };
  /** Spares building keys that cannot match, because no new entry has the field that they hold. */
  const ifStill =
    (field: keyof typeof kept, key: PairingKey): PairingKey =>
    (entry) =>
      kept[field].has(entry[field] ?? "") ? key(entry) : undefined;
  const ifStillThere = (key: PairingKey): PairingKey => ifStill("content", key);

  function pair<Old extends TrackedEntry>(olds: readonly Old[], keys: readonly PairingKey[]): readonly Old[] {
    for (const key of keys) ({ olds, news } = pairBy(key, olds, news, inherit));
    return olds;
  }

  const sameDay = [byAll, byDayAndText].map(ifStillThere);
  present = pair(present, sameDay);
  let removed = pair(previous?.removed.toSorted((a, b) => byTime(a, b) || a.id - b.id) ?? [], sameDay);
  present = pair(present, [ifStillThere(byText)]);
  removed = pair(removed, [ifStillThere(byText)]);
  present = pair(present, [byDayAndContent, byUniqueContent(before, entries)].map(ifStillThere));
  present = pair(present, [ifStill("description", byDayAndDescription), byDayAndTime, byDay]);

  let nextEntryId = previous?.nextEntryId ?? 1;
  for (const entry of news) entry.id = nextEntryId++;
  const deleted = present.map((entry): RemovedEntry => ({ ...entry, removedAt: editedAt }));
  return {
    calendar: { ...calendar, entries },
    removed: withinLimits([...deleted, ...removed.toSorted((a, b) => b.removedAt - a.removedAt)]),
    nextEntryId,
  };
}

/** As much is remembered as the largest calendar holds, so that emptying any file can be undone. */
function withinLimits(removed: readonly RemovedEntry[]): RemovedEntry[] {
  let length = 0;
  return removed.slice(0, maxEntries).filter((entry) => {
    length += entry.content.length + (entry.description?.length ?? 0);
    return length <= maxTextBytes;
  });
}
