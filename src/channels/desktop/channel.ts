import { translatorFor } from "../../i18n/languages.ts";
import { notificationText, tapLink } from "../../library/notification.ts";
import type { Channel } from "../../library/ports.ts";
import { cutToFit, withoutControls } from "../../library/text.ts";
import type { Desktop } from "./desktop.ts";
import type { Pages } from "./pages.ts";

// A Windows toast holds 5 kB in all. A longer link is opened from the entry's page.
const maxTitleBytes = 200;
const maxBodyBytes = 600;
const maxLinkLength = 2000;

export function desktopChannel(desktop: Desktop, pages: Pages): Channel {
  return {
    folds: true,
    concurrency: 4,
    async send(notification) {
      if (notification.holdWhileLocked && (await desktop.isLocked())) return { kind: "away" };
      const link = tapLink(notification);
      return desktop.show({
        tag: notification.id,
        title: cutToFit(withoutControls(notification.title), maxTitleBytes),
        body: cutToFit(withoutControls(notificationText(notification)), maxBodyBytes),
        actionLabel: translatorFor(notification.language)("notification.open"),
        target: link !== undefined && link.length <= maxLinkLength ? link : await pages.write(notification),
        quiet: notification.quiet,
      });
    },
  };
}
