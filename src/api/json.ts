import { type Translate, worded } from "../i18n/catalogue.ts";
import type { Destination, Problem } from "../library/model.ts";
import { problemText } from "../library/problem-text.ts";
import { readPushAddress } from "../library/push-address.ts";
import type { Added } from "../library/subscriptions.ts";
import type { SubscriptionView } from "../library/views.ts";
import type { CalendarView, EntryView } from "../schedule/view.ts";
import { type Instant, isoInstant } from "../schedule/zones.ts";
import type {
  AddedJson,
  CalendarJson,
  DestinationJson,
  EntryJson,
  EntryTextJson,
  ProblemJson,
  SubscriptionJson,
  SummaryJson,
} from "./schemas.ts";

/** Views become JSON field by field, so that a field added to one does not reach the web unnoticed. */

const instantJson = (instant: Instant | null): string | null => (instant === null ? null : isoInstant(instant));

export function problemJson(t: Translate, problem: Problem | null): ProblemJson {
  return problem && { code: problem.code, message: problemText(t, problem) };
}

export function entryTextJson(entry: Pick<EntryView, keyof EntryTextJson>): EntryTextJson {
  const { scheduledAt, notifyAt, description, content } = entry;
  return { scheduledAt: instantJson(scheduledAt), notifyAt: instantJson(notifyAt), description, content };
}

function entryJson(entry: EntryView): EntryJson {
  const { id, number, state, isFuture, isToday } = entry;
  return { id, number, state, isFuture, isToday, ...entryTextJson(entry) };
}

export function calendarJson(view: CalendarView, zone: string, now: Instant): CalendarJson {
  const { title, author, description, version, date } = view;
  return {
    title,
    author,
    description,
    version,
    date,
    zone,
    now: new Date(now).toISOString(),
    entries: view.entries.map(entryJson),
  };
}

export function subscriptionJson(t: Translate, view: SubscriptionView, now: Instant): SubscriptionJson {
  const { id, title, ownTitle, settings, forced, mayReadAhead, source, calendar } = view;
  return {
    ...calendarJson(calendar, view.zone, now),
    id,
    title,
    calendarTitle: calendar.title,
    ownTitle,
    settings,
    forced,
    mayReadAhead,
    isUpload: source.kind === "upload",
    problem: problemJson(t, source.problem),
  };
}

export function summaryJson(t: Translate, { id, title, settings, source, calendar }: SubscriptionView): SummaryJson {
  const past = calendar.entries.filter(({ isFuture }) => !isFuture);
  return {
    id,
    title,
    author: calendar.author,
    notifications: settings.notifications,
    problem: problemJson(t, source.problem),
    entryCount: calendar.entries.length,
    pastCount: past.length,
    unopenedCount: past.filter(({ state }) => state === "ready").length,
    nextAt: instantJson(calendar.entries.find(({ isFuture }) => isFuture)?.scheduledAt ?? null),
    today: calendar.entries.filter(({ isToday }) => isToday).map(entryJson),
  };
}

export function destinationJson(t: Translate, destination: Destination, deviceId: string | undefined): DestinationJson {
  const { id, channel, address, isOn, problem } = destination;
  const name = channel === "push" ? readPushAddress(address).name : channel;
  return { id, channel, name, isOn, isThisDevice: id === deviceId, problem: problemJson(t, problem) };
}

export function addedJson(t: Translate, { id, warnings }: Added): AddedJson {
  return { id, warnings: warnings.map((warning) => worded(t, warning)) };
}
