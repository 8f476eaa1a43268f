import { deletePages } from "../../channels/desktop/channel.ts";
import { removeSubscription } from "../../library/subscriptions.ts";
import { homeFolder } from "../home.ts";
import { subscriptionNamed, withLibrary } from "../local.ts";
import { note, t } from "../output.ts";

export function remove(name: string): Promise<void> {
  return withLibrary(async (library) => {
    const own = await subscriptionNamed(library, name);
    await removeSubscription(library, own);
    await deletePages(homeFolder(), own.subscriptionId);
    note(t("remove.done", { title: own.title }));
  });
}
