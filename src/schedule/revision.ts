import { byTime, type Calendar, type Entry } from "../format/calendar.ts";
import { dayNumber } from "../format/days.ts";
import { maxEntries, maxTextBytes } from "../format/limits.ts";
import type { Media } from "../format/media-type.ts";
import { isEqual, type PairingKey, pairBy, pairByTime, pairEqualStart, wallMinuteOf } from "./pairing.ts";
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
const dayOf = (entry: Entry): number => dayNumber(entry.date);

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
    const isEdited = !isEqual(old, entry);
    if (!isEdited && !old.edits) return;
    entry.edits = (old.edits ?? 0) + Number(isEdited);
    entry.editedAt = isEdited ? editedAt : (old.editedAt ?? editedAt);
  }

  let { olds: present, news } = pairEqualStart(before, entries, inherit);

  function pair<Old extends TrackedEntry>(olds: readonly Old[], ...keys: PairingKey[]): readonly Old[] {
    for (const key of keys) ({ olds, news } = pairBy(key, olds, news, inherit));
    return olds;
  }

  /** Runs steps that need a field to match on just the entries for which it can, which after a rewrite is none. */
  function pairAmong(
    field: "content" | "description",
    steps: (olds: readonly TrackedEntry[]) => readonly TrackedEntry[],
  ): void {
    const values = new Set(news.map((entry) => entry[field]));
    const [possible, others]: [TrackedEntry[], TrackedEntry[]] = [[], []];
    for (const old of present) (values.has(old[field]) ? possible : others).push(old);
    present = [...others, ...steps(possible)].sort(byTime);
  }

  let removed: readonly RemovedEntry[] = previous?.removed.toSorted((a, b) => byTime(a, b) || a.id - b.id) ?? [];
  pairAmong("content", (olds) => {
    let left = pair(olds, byAll, byDayAndText);
    removed = pair(removed, byAll, byDayAndText);
    left = pair(left, byText);
    removed = pair(removed, byText);
    return pair(left, byDayAndContent, byUniqueContent(before, entries));
  });
  pairAmong("description", (olds) => pair(olds, byDayAndDescription));
  for (const key of [wallMinuteOf, dayOf]) ({ olds: present, news } = pairByTime(key, present, news, inherit));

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
