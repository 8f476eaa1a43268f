import { unshareSource } from "../../library/sharing.ts";
import { sourceAddress } from "../adding.ts";
import { withLibrary } from "../local.ts";
import { Failure, note, t } from "../output.ts";

export function unshare(name: string): Promise<void> {
  return withLibrary(async (library) => {
    if (!(await unshareSource(library, await sourceAddress(library, name))))
      throw new Failure(t("error.not-shared", { name }));
    note(t("unshare.done"));
  });
}
