import type { HttpService } from "./http-channel.ts";
import { phoneMessage } from "./phone-message.ts";

/** As JSON to the server's root, since headers cannot carry every character. Never with `delay`, which would show it ahead. */
export const ntfy: HttpService = {
  folds: true,
  deadStatuses: [401, 403, 404, 410],
  async post(notification, address) {
    const url = new URL(address.target);
    const [, root = "/", topic] = /^(.*\/)([^/]+)\/?$/.exec(url.pathname) ?? [];
    url.pathname = root;
    const message = await phoneMessage(notification, address);
    return {
      url: url.href,
      json: JSON.stringify({ topic, ...message, priority: notification.quiet ? 2 : 3, sequence_id: notification.id }),
    };
  },
};
