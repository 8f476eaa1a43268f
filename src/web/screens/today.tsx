import type { JSX } from "preact";
import { useSecondsUntil } from "../parts/countdown.tsx";
import { Doors } from "../parts/doors.tsx";
import { Page, Pending } from "../parts/page.tsx";
import { dateText } from "../state/dates.ts";
import { t } from "../state/language.ts";
import { me } from "../state/me.ts";
import { markOpened } from "./calendar.tsx";

export function TodayScreen(): JSX.Element {
  const recipient = me.value.data;
  useSecondsUntil(recipient?.subscriptions.flatMap(({ nextAt }) => nextAt ?? []).sort()[0]);
  if (recipient === undefined) return <Pending of={me.value} />;
  const calendars = recipient?.subscriptions.filter(({ today }) => today.length > 0) ?? [];
  return (
    <Page title={t("nav.today")}>
      {recipient && <p class="byline">{dateText(recipient.now, recipient.zone, "date")}</p>}
      {calendars.length === 0 && <p class="card">{t("today.empty")}</p>}
      {recipient &&
        calendars.map(({ id, title, today }) => (
          <section key={id}>
            <h2 dir="auto">
              <a href={`/s/${id}`}>{title}</a>
            </h2>
            <Doors entries={today} zone={recipient.zone} layout="list" onOpen={(entry) => markOpened(id, entry)} />
          </section>
        ))}
    </Page>
  );
}
