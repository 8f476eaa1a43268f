import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { useLocation } from "preact-iso";
import type { NotificationJson } from "../../api/schemas.ts";
import { Entry } from "../parts/entry.tsx";
import { Page, Pending } from "../parts/page.tsx";
import { send } from "../state/api.ts";
import { useResource } from "../state/hooks.ts";
import { t } from "../state/language.ts";
import { me } from "../state/me.ts";

/** Where a tap on a notification leads when it does not open a link. */
export function NotificationScreen({ id }: { id: string }): JSX.Element {
  const { count, key } = useLocation().query;
  const query = new URLSearchParams({ ...(count && { count }), ...(key && { key }) }).toString();
  const path = `/api/notifications/${encodeURIComponent(id)}${query && `?${query}`}`;
  const notification = useResource<NotificationJson>(path);
  useEffect(() => void send("POST", path).catch(() => {}), [path]);
  if (!notification.data) return <Pending of={notification} />;
  const { title, entries, zone, subscriptionId } = notification.data;
  return (
    <Page title={title}>
      {entries.map((entry, index) => (
        <article key={index} class="card">
          <Entry entry={entry} zone={zone} />
        </article>
      ))}
      {me.value.data?.subscriptions.some((each) => each.id === subscriptionId) && (
        <a href={`/s/${subscriptionId}`}>{t("entry.all")}</a>
      )}
    </Page>
  );
}
