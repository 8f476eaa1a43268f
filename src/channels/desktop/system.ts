import type { Desktop } from "./desktop.ts";
import { linuxDesktop } from "./linux.ts";
import { macDesktop } from "./macos.ts";
import { runProgram } from "./programs.ts";
import { windowsDesktop } from "./windows.ts";

export function systemDesktop(): Desktop {
  if (process.platform === "darwin") return macDesktop(runProgram, process.getuid?.());
  if (process.platform === "win32") return windowsDesktop(runProgram, process.env);
  return linuxDesktop(runProgram, process.env);
}
