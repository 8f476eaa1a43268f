import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { BadSetting, readSettings, type ServerSettings } from "../server/settings.ts";
import { homeFolder } from "./home.ts";
import { Failure, t } from "./output.ts";

/** From the environment, or else from `settings.env` in the data folder, which a process started by autostart finds too. */
export function currentSettings(): ServerSettings {
  let saved = "";
  try {
    saved = readFileSync(join(homeFolder(), "settings.env"), "utf8").replace(/^\ufeff/, "");
  } catch (error) {
    if (!/^(?:ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
  try {
    return readSettings({ ...parseEnv(saved), ...process.env });
  } catch (error) {
    throw error instanceof BadSetting
      ? new Failure(t("error.bad-setting", { variable: error.variable, expected: error.expected }), 2)
      : error;
  }
}
