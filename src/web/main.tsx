import { effect } from "@preact/signals";
import { render } from "preact";
import { App } from "./app.tsx";
import { dataCache, fallbackTextPath } from "./caches.ts";
import { refresh } from "./state/api.ts";
import { chosenLanguage, switchLanguage, t } from "./state/language.ts";
import { followMe } from "./state/me.ts";
import { keepPushAlive } from "./state/push.ts";
import { followReleases, keepForOffline } from "./state/release.ts";
import { openCache } from "./state/storage.ts";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/calendar.css";

/** How a page learns of an entry whose time is hidden from it, and of the author's edits. */
const askEveryMs = 60_000;

async function start(root: HTMLElement): Promise<void> {
  await switchLanguage(chosenLanguage.value);
  followMe();
  keepPushAlive();
  followReleases();
  render(<App />, root);

  const refreshIfSeen = (): unknown => document.hidden || refresh();
  setInterval(refreshIfSeen, askEveryMs);
  document.addEventListener("visibilitychange", refreshIfSeen);
  addEventListener("online", refreshIfSeen);

  // Everything but notifications and reading offline works without the worker.
  navigator.serviceWorker?.register("/worker.js").catch(() => {});
  navigator.serviceWorker?.addEventListener("message", refreshIfSeen);
  effect(() => {
    const text = t("notification.unreadable");
    const keepText = openCache(dataCache).then((cache) => cache?.put(fallbackTextPath, new Response(text)));
    void Promise.allSettled([keepText, keepForOffline()]);
  });
}

void start(document.getElementById("app") ?? document.body);
