import type { Calendar, DisplayMode } from "../format/calendar.ts";
import { type Display, type DisplayChoice, displayFor } from "./display.ts";
import { isMarked, type Marks } from "./marks.ts";
import type { TrackedEntry } from "./revision.ts";
import { Timetable, type Timing } from "./timetable.ts";
import { dayAt, type Instant } from "./zones.ts";

export interface Viewer extends Timing, DisplayChoice {
  readonly opened?: Marks;
}

/** An entry with `null` in place of everything that the recipient may not see now. */
export interface EntryView {
  readonly id: number;
  /** Its position in the calendar, from 1. */
  readonly number: number;
  /** A locked entry cannot be opened from the list, and has no description or content. */
  readonly state: "locked" | "ready" | "opened";
  readonly isFuture: boolean;
  /** Whether it is known to be one of today's. A future entry with a hidden date never is. */
  readonly isToday: boolean;
  readonly scheduledAt: Instant | null;
  readonly notifyAt: Instant | null;
  readonly description: string | null;
  readonly content: string | null;
}

export interface CalendarView extends Display {
  readonly title: string;
  readonly author: string;
  readonly description: string;
  readonly version: string;
  readonly date: string;
  readonly entries: readonly EntryView[];
}

/**
 * What a recipient may see of a calendar now. Every page, route and command for recipients gets
 * its entries here; the only other way to one is its own notification.
 */
export function viewCalendar(calendar: Calendar<TrackedEntry>, viewer: Viewer, now: Instant): CalendarView {
  const display = displayFor(calendar, viewer);
  const timetable = new Timetable(calendar, viewer);
  const today = dayAt(viewer.zone, now);

  const entries = calendar.entries.map((entry, index): EntryView => {
    const scheduledAt = timetable.scheduledAt(entry);
    const isFuture = scheduledAt > now;
    const hasDate = isShown(display.showDates, isFuture);
    const hasText = isShown(display.showDescriptions, isFuture);
    const isOpened = viewer.opened !== undefined && isMarked(viewer.opened, entry, timetable);
    return {
      id: entry.id,
      number: index + 1,
      state: !hasText ? "locked" : isOpened ? "opened" : "ready",
      isFuture,
      isToday: (hasDate || !isFuture) && dayAt(viewer.zone, scheduledAt) === today,
      scheduledAt: hasDate ? scheduledAt : null,
      notifyAt: hasDate ? timetable.notifyAt(entry) : null,
      description: hasText ? entry.description : null,
      content: hasText ? entry.content : null,
    };
  });
  const { title, author, description, version, date } = calendar;
  return { title, author, description, version, date, ...display, entries };
}

function isShown(mode: DisplayMode, isFuture: boolean): boolean {
  return mode === "showAll" || (mode === "hideFuture" && !isFuture);
}
