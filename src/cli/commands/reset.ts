import { setStoreAside } from "../../store/sqlite/set-aside.ts";
import { homeFolder } from "../home.ts";
import { Failure, note, t } from "../output.ts";
import { currentSettings } from "../settings.ts";

export function reset(): void {
  if (currentSettings().databaseUrl !== null) throw new Failure(t("error.reset-database"));
  const home = homeFolder();
  const result = setStoreAside(home);
  if (result.kind === "in-use") throw new Failure(t("error.store-in-use"));
  note(result.kind === "kept" ? t("reset.done", { copy: result.copy }) : t("reset.nothing", { home }));
}
