import type { JSX } from "preact";
import type { EntryJson, SubscriptionJson } from "../../api/schemas.ts";
import { Calendar, Introduction } from "../parts/calendar.tsx";
import { Icon } from "../parts/icon.tsx";
import { Notice, Page, Pending } from "../parts/page.tsx";
import { PushStatus } from "../parts/push-status.tsx";
import { send } from "../state/api.ts";
import { useResource } from "../state/hooks.ts";
import { t } from "../state/language.ts";
import { me } from "../state/me.ts";

/** The entry is on the screen already, so a mark that fails to arrive is not worth a message. */
export function markOpened(subscriptionId: string, entry: EntryJson): void {
  send("POST", `/api/subscriptions/${subscriptionId}/entries/${entry.id}/open`).catch(() => {});
}

export function CalendarScreen({ id }: { id: string }): JSX.Element {
  const subscription = useResource<SubscriptionJson>(`/api/subscriptions/${encodeURIComponent(id)}`);
  const calendar = subscription.data;
  if (!calendar) return <Pending of={subscription} />;
  return (
    <Page title={calendar.title}>
      <Introduction calendar={calendar} />
      {calendar.settings.notifications ? (
        me.value.data !== undefined && <PushStatus />
      ) : (
        <Notice>{t("calendar.paused")}</Notice>
      )}
      {calendar.problem && (
        <Notice>
          <p>{t("calendar.problem")}</p>
          <small>{calendar.problem.message}</small>
        </Notice>
      )}
      <Calendar calendar={calendar} onOpen={(entry) => markOpened(id, entry)}>
        <a class="button plain" href={`/s/${id}/settings`} aria-label={t("settings.ofCalendar")}>
          <Icon name="settings" />
          {t("nav.settings")}
        </a>
      </Calendar>
    </Page>
  );
}
