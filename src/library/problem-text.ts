import { diagnosticText, type Translate } from "../i18n/catalogue.ts";
import type { Problem } from "./model.ts";

export function problemText(t: Translate, problem: Problem): string {
  if (problem.code !== "broken-calendar") return t(`problem.${problem.code}`, problem.values);
  const { diagnostic } = problem;
  return t("diagnostic.atLine", { line: diagnostic.line, message: diagnosticText(t, diagnostic) });
}
