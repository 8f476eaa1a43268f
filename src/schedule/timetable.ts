import type { Calendar, Entry } from "../format/calendar.ts";
import { dayMs, dayNumber, minuteOfDay, minutesPerDay } from "../format/days.ts";
import { clockAt, dayOfWall, type Instant, instantAt, wallAt } from "./zones.ts";

/** What decides when a calendar's entries reach one recipient. */
export interface Timing {
  /** The recipient's IANA zone. */
  readonly zone: string;
  /** `hh:mm` by the recipient's clock, before which no entry notifies. */
  readonly earliest?: string | null;
  /** The `yyyy-mm-dd` on which the recipient added the calendar, which is where a course starts. */
  readonly addedOn?: string;
}

/** When the entries of one calendar open and notify for one recipient. */
export class Timetable {
  readonly #timing: Timing;
  readonly #entryZone: string;
  readonly #shiftDays: number;

  constructor(calendar: Calendar, timing: Timing) {
    this.#timing = timing;
    this.#entryZone = calendar.zone ?? timing.zone;
    const first = calendar.start === "onAdd" ? calendar.entries[0] : undefined;
    this.#shiftDays = first && timing.addedOn ? dayNumber(timing.addedOn) - dayNumber(first.date) : 0;
  }

  /** The entry's day, in days since 1970-01-01. */
  dayOf(entry: Entry): number {
    return dayNumber(entry.date) + this.#shiftDays;
  }

  startOf(day: number): Instant {
    return instantAt(this.#entryZone, day * minutesPerDay);
  }

  /** An instant before which nothing of this day opens in any zone. It needs no conversion. */
  notBefore(day: number): Instant {
    return (day - 1) * dayMs;
  }

  scheduledAt(entry: Entry): Instant {
    return instantAt(this.#entryZone, this.dayOf(entry) * minutesPerDay + minuteOfDay(entry.time));
  }

  notifyAt(entry: Entry): Instant {
    const scheduledAt = this.scheduledAt(entry);
    return Math.max(scheduledAt, earliestOnDayOf(this.#timing, scheduledAt));
  }
}

/** The day on which somebody adds a calendar now, by the clock that its entries go by. */
export function addingDay(calendar: Calendar, zone: string, now: Instant): string {
  return clockAt(calendar.zone ?? zone, now).date;
}

const nightEndsAtMinute = 6 * 60;

/** Whether any entry that is still to come would wake the recipient, unless they set an earliest time. */
export function hasNightEntries(calendar: Calendar, timing: Timing, now: Instant): boolean {
  const timetable = new Timetable(calendar, timing);
  return calendar.entries.some((entry) => {
    const scheduledAt = timetable.scheduledAt(entry);
    return scheduledAt > now && wallAt(timing.zone, scheduledAt) % minutesPerDay < nightEndsAtMinute;
  });
}

/** When the recipient's earliest time comes on the day that holds `instant`. */
function earliestOnDayOf({ zone, earliest }: Timing, instant: Instant): Instant {
  if (!earliest) return Number.NEGATIVE_INFINITY;
  return instantAt(zone, dayOfWall(wallAt(zone, instant)) * minutesPerDay + minuteOfDay(earliest));
}

/** Whether a notification that goes out now comes before the day's earliest time, as only a late one can. */
export function isBeforeEarliest(timing: Timing, now: Instant): boolean {
  return now < earliestOnDayOf(timing, now);
}
