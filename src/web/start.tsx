import { render } from "preact";
import { App } from "./app.tsx";
import { refreshIfSeen } from "./state/api.ts";
import { followMe } from "./state/me.ts";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/calendar.css";

/** How a page learns of an entry whose time is hidden from it, and of the author's edits. */
const askEveryMs = 60_000;

export function showApp(): void {
  followMe();
  render(<App />, document.getElementById("app") ?? document.body);
  setInterval(refreshIfSeen, askEveryMs);
  document.addEventListener("visibilitychange", refreshIfSeen);
}
