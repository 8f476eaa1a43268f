import { resolve } from "node:path";
import envPaths from "env-paths";

/** The one folder that holds all of LinCal's data. */
export function homeFolder(): string {
  return resolve(process.env.LINCAL_HOME || envPaths("lincal", { suffix: "" }).data);
}
