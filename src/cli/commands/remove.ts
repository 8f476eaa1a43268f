import { removeSubscription } from "../../library/subscriptions.ts";
import { localPages, subscriptionNamed, withLibrary } from "../local.ts";
import { note, t } from "../output.ts";

export function remove(name: string): Promise<void> {
  return withLibrary(async (library) => {
    const own = await subscriptionNamed(library, name);
    await removeSubscription(library, own);
    await localPages(library).delete(own.subscriptionId);
    note(t("remove.done", { title: own.title }));
  });
}
