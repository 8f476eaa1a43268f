import type { JSX } from "preact";
import { countBefore } from "../../format/calendar.ts";
import { worded } from "../../i18n/catalogue.ts";
import { DiagnosticList, Notice } from "../parts/page.tsx";
import { t } from "../state/language.ts";
import type { Session } from "./session.ts";
import { today } from "./templates.ts";

/** What an author should know before sending: empty doors, entries in the past, and every other diagnostic. */
export function Hints({ session }: { session: Session }): JSX.Element | null {
  const { calendar } = session.parsed.value;
  const others = session.diagnostics.value.filter(({ code }) => code !== "empty-entry");
  const emptyCount = session.diagnostics.value.length - others.length;
  const pastCount = countBefore(calendar, today());
  if (emptyCount + pastCount + others.length === 0) return null;
  return (
    <Notice>
      {emptyCount > 0 && <p>{t("editor.emptyDoors", { count: emptyCount })}</p>}
      {pastCount > 0 && <p>{t("editor.past", { count: pastCount })}</p>}
      <DiagnosticList diagnostics={others.map((diagnostic) => worded(t, diagnostic))} />
    </Notice>
  );
}
