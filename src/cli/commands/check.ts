import { type Calendar, defaultDisplayRule } from "../../format/calendar.ts";
import { fileStart, isError } from "../../format/diagnostic.ts";
import { lineBreak } from "../../format/lines.ts";
import { type ParsedFile, parseCalendar } from "../../format/read.ts";
import { worded } from "../../i18n/catalogue.ts";
import { problemText } from "../../library/problem-text.ts";
import { readFileBytes } from "../../sources/file-bytes.ts";
import { diagnosticLine, excerpt } from "../diagnostic-text.ts";
import type { JsonFlag } from "../options.ts";
import { Failure, note, print, printJson, t } from "../output.ts";
import { headingText, rowsText, whenText } from "../schedule-text.ts";

export function check(path: string, { json }: JsonFlag): void {
  const file = readFileBytes(path, { allowPipe: true });
  if ("problem" in file) {
    const message = t("error.at", { place: path, message: problemText(t, file.problem) });
    if (json)
      printJson({
        calendar: null,
        diagnostics: [{ severity: "error", ...fileStart, code: file.problem.code, message }],
      });
    throw new Failure(message);
  }
  const parsed = parseCalendar(file.bytes);
  if (!parsed.calendar) process.exitCode = 1;
  if (json)
    printJson({
      calendar: parsed.calendar && calendarJson(parsed.calendar),
      diagnostics: parsed.diagnostics.map((each) => worded(t, each)),
    });
  else report(path, parsed);
}

function calendarJson({ entries, dateDisplay, descriptionDisplay, ...header }: Calendar): Calendar {
  return {
    ...header,
    dateDisplay: dateDisplay ?? defaultDisplayRule,
    descriptionDisplay: descriptionDisplay ?? defaultDisplayRule,
    entries,
  };
}

function report(path: string, { calendar, diagnostics, text }: ParsedFile): void {
  const lines = diagnostics.length > 0 ? text.split(lineBreak) : [];
  for (const diagnostic of diagnostics) {
    const line = lines[diagnostic.line - 1];
    note(`${diagnosticLine(path, diagnostic)}\n${line ? `${excerpt(line, diagnostic)}\n` : ""}`);
  }
  if (calendar) {
    print(headingText(calendar));
    if (calendar.zone) print(t("check.zone", { zone: calendar.zone }));
    const rows = calendar.entries.map((entry, index) => ({
      number: index + 1,
      when: whenText(entry),
      lines: [entry.description, entry.content],
    }));
    if (rows.length > 0) print(`\n${rowsText(rows)}\n`);
  }
  const errors = diagnostics.filter(isError).length;
  const warnings = t("count.warnings", { count: diagnostics.length - errors });
  if (calendar) print(`${t("count.entries", { count: calendar.entries.length })}, ${warnings}.`);
  else note(`${t("count.errors", { count: errors })}, ${warnings}.`);
}
