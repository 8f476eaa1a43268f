import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { lacks } from "./needs.ts";

export const lacksDesktop = () =>
  lacks(["Xvfb", "dbus-daemon", "dunst", "notify-send"], "xvfb xauth dbus dbus-x11 dunst libnotify-bin");

function background(program, args, env) {
  const child = spawn(program, args, { env, stdio: ["ignore", "pipe", "ignore"] });
  onTestFinished(() => void child.kill());
  return child;
}

const firstLine = async (child) => String((await once(child.stdout, "data"))[0]).trim();

/** A display and a session bus of the test's own. The bus starts nothing by itself, so dunst can be away. */
export async function startSession(computer) {
  const config = `<busconfig><type>session</type><listen>unix:dir=${computer.folder}</listen>
    <policy context="default"><allow send_destination="*" eavesdrop="true"/><allow eavesdrop="true"/><allow own="*"/></policy></busconfig>`;
  const { env } = computer;
  env.DISPLAY = `:${await firstLine(background("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x900x24"], env))}`;
  env.DBUS_SESSION_BUS_ADDRESS = await firstLine(
    background("dbus-daemon", [`--config-file=${computer.write("bus.conf", config)}`, "--print-address"], env),
  );
  const dunstctl = (...args) => execFileSync("dunstctl", args, { env, encoding: "utf8", stdio: "pipe" });

  return {
    async startDunst() {
      background("dunst", ["-config", computer.write("dunstrc", "[global]\nmarkup = full\nhistory_length = 0\n")], env);
      await expect.poll(() => dunstctl("is-paused")).toContain("false");
    },
    displayed: () => Number(dunstctl("count", "displayed")),
    async click() {
      await expect.poll(this.displayed).toBeGreaterThan(0);
      dunstctl("action", "0");
    },
    /** Closes what is on the screen, and returns all that was ever shown, oldest first. */
    history() {
      dunstctl("close-all");
      const shown = JSON.parse(dunstctl("history")).data[0].sort((a, b) => a.id.data - b.id.data);
      return shown.map(({ summary, body }) => ({ title: summary.data, body: body.data }));
    },
  };
}
