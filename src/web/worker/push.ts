import type { RecipientJson, ServerJson } from "../../api/schemas.ts";
import { dataCache, fallbackTextPath } from "../caches.ts";
import { showBadge } from "../unopened.ts";

declare const self: ServiceWorkerGlobalScope;

interface Target {
  readonly navigate: string;
  /** The notification's own page in the app, even if a tap leads elsewhere. */
  readonly path: string;
  readonly subscriptionId: string | null;
}

const pictures = { icon: "/icons/icon-192.png", badge: "/icons/badge.png" };
const home: Target = { navigate: "/today", path: "/", subscriptionId: null };

/** Every push shows a notification, even a repeated or unreadable one, or Safari ends the subscription. */
export async function showPush(data: PushMessageData | null): Promise<void> {
  let target = home;
  try {
    const { title, body, tag, lang, silent, navigate, data: rest } = data?.json().notification ?? {};
    target = { ...rest, navigate: new URL(navigate).href };
    await self.registration.showNotification(title, { ...pictures, body, tag, lang, silent, data: target });
  } catch {
    const body = await caches.match(fallbackTextPath).then(
      (kept) => kept?.text() ?? "",
      () => "",
    );
    await self.registration.showNotification("LinCal", { ...pictures, body, data: home });
  }
  await catchUp(target).catch(() => {});
}

/** The window is opened first and at once: browsers allow it only for a moment after the tap. */
export async function openNotification(notification: Notification): Promise<void> {
  const target: Target = notification.data ?? home;
  const opening = self.clients.openWindow(target.navigate);
  notification.close();
  const marking = target.subscriptionId && fetch(apiPathOf(target), { method: "POST" }).then(() => catchUp(target));
  await Promise.allSettled([opening, marking]);
}

function apiPathOf({ path }: Target): string {
  return path.replace("/n/", "/api/notifications/");
}

/** Fetches the new entry while there is a connection, so that it can be read when there is none. */
async function catchUp(target: Target): Promise<void> {
  for (const client of await self.clients.matchAll()) client.postMessage("changed");
  if (!target.subscriptionId) return;
  const cache = await caches.open(dataCache);
  const signal = AbortSignal.timeout(15_000);
  await cache.addAll(
    ["/api/me", `/api/subscriptions/${target.subscriptionId}`, apiPathOf(target)].map(
      (path) => new Request(path, { signal }),
    ),
  );
  showBadge((await (await cache.match("/api/me", { ignoreVary: true }))?.json()) as RecipientJson);
}

/** The browser has replaced or dropped the subscription. The device's cookie tells the server whose it is. */
export async function renewSubscription(): Promise<void> {
  const me: RecipientJson | null = await (await fetch("/api/me")).json();
  const device = me?.destinations.find(({ isThisDevice }) => isThisDevice);
  if (!device) return;
  const { pushKey }: ServerJson = await (await fetch("/api/server")).json();
  const subscription = await self.registration.pushManager.subscribe({
    userVisibleOnly: true,
    applicationServerKey: pushKey,
  });
  const body = JSON.stringify({ ...subscription.toJSON(), name: device.name });
  await fetch("/api/me/device", { method: "PUT", headers: { "content-type": "application/json" }, body });
}
