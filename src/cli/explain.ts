import { problemText } from "../library/problem-text.ts";
import { ProblemError, Refusal } from "../library/refusal.ts";
import { NewerStore } from "../store/sql/migrations.ts";
import { homeFolder } from "./home.ts";
import { Failure, note, severityLabel, t } from "./output.ts";

export function reportError(error: unknown): void {
  note(`${severityLabel("error")} ${explain(error)}`);
}

function explain(error: unknown): string {
  if (error instanceof Failure) return error.message;
  if (error instanceof Refusal) return t(`refusal.${error.code}`, error.values);
  if (error instanceof ProblemError) return problemText(t, error.problem);
  const home = homeFolder();
  if (error instanceof NewerStore) return t("error.newer-store", { home });
  if (!(error instanceof Error)) return t("error.unexpected", { detail: String(error) });

  const { code = "", message: detail, syscall } = error as NodeJS.ErrnoException;
  if (/^SQLITE_(?:FULL|IOERR)|^ENOSPC$/.test(code)) return t("error.disk-full", { home });
  if (/^SQLITE_(?:CORRUPT|NOTADB)/.test(code)) return t("error.damaged-store", { home, detail });
  if (/^SQLITE_BUSY/.test(code)) return t("error.store-busy", { home });
  if (/^SQLITE_(?:CANTOPEN|READONLY|PERM)/.test(code) || syscall === "mkdir")
    return t("error.home-unusable", { home, detail: code });
  return t("error.unexpected", { detail: error.stack ?? detail });
}
