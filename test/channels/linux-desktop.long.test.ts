import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { lacksChromium, openBrowser } from "../support/browser.ts";
import { file } from "../support/calendars.ts";
import { Computer } from "../support/computer.ts";
import { lacksDesktop, startSession } from "../support/desktop.ts";
import { programPath } from "../support/needs.ts";

async function desktop(body, ...flags) {
  const computer = new Computer("2026-12-01T11:00Z");
  const log = computer.write("opened", "");
  computer.install("xdg-open", `printf %s "$1" >> ${log}`);
  computer.write("c.txt", file(`@d 1/12/2026|${body}`).replace("Winter post", "-Tea & <cake> 雪"));
  const session = await startSession(computer);
  if (!flags.includes("--via")) await session.startDunst();
  await computer.run("add", "c.txt", ...flags);
  const opened = async () => {
    await expect.poll(() => readFileSync(log, "utf8")).not.toBe("");
    return readFileSync(log, "utf8");
  };
  return { computer, session, opened };
}

describe.skipIf(lacksDesktop())("under dunst", () => {
  test("a click hands the link to the opener, even after LinCal has exited", async () => {
    const link = "https://example.org/a?b=$(id)&c='d';e";
    const { computer, session, opened } = await desktop(`@descr First door|${link}`);
    expect(await computer.run("run", "--once")).toMatchObject({ code: 0, stdout: "", stderr: "" });
    await session.click();
    expect(await opened()).toBe(link);
    expect(session.history()).toEqual([{ title: "-Tea & <cake> 雪", body: "First door" }]);
  });

  test("text is shown as written, and a click shows it on a page", async () => {
    const { computer, session, opened } = await desktop(
      String.raw`- 3 days left & "counting" <3 \n $(id)`,
    );
    await computer.run("run", "--once");
    await session.click();
    const page = readFileSync(fileURLToPath(await opened()), "utf8");
    expect(page).toContain(String.raw`- 3 days left &amp; &quot;counting&quot; &lt;3 \n $(id)`);
    // dunst keeps the body as markup, which it shows with the entities resolved.
    expect(session.history()[0].body).toBe(
      String.raw`- 3 days left &amp; "counting" &lt;3 \n $(id)`,
    );
  });

  test("with ask before opening, a click shows the full link first", async () => {
    const { computer, session, opened } = await desktop(
      "https://example.org/1",
      "--ask-before-opening",
      "on",
    );
    await computer.run("run", "--once");
    await session.click();
    expect(readFileSync(fileURLToPath(await opened()), "utf8")).toContain(
      '>https://example.org/1</p><a href="https://example.org/1"',
    );
  });

  test.skipIf(lacksChromium())(
    "a click on an entry with a picture shows it with its text",
    async () => {
      const { computer, session, opened } = await desktop("@media a.svg|@text|**Look**|@end");
      computer.write("a.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>');
      await computer.run("run", "--once");
      await session.click();
      const { page } = await openBrowser(undefined, { stubsPush: false });
      await page.goto(await opened());
      const shown = await page.evaluate(() => ({
        pictureWidth: document.querySelector("img").naturalWidth,
        boldText: document.querySelector("strong").textContent,
      }));
      expect(shown).toEqual({ pictureWidth: 7, boldText: "Look" });
      expect(session.history()[0].body).toBe("Look");
    },
  );

  test("a desktop that is away is waited for", async () => {
    const { computer, session } = await desktop("a|@d 1|b", "--via", "desktop");
    expect(await computer.run("run", "--once")).toMatchObject({
      stdout: "",
      stderr: expect.stringContaining("No desktop"),
    });
    await session.startDunst();
    await computer.run("run", "--once");
    await computer.run("run", "--once");
    expect(session.history().map(({ body }) => body)).toEqual(["a", "b"]);
  });

  test("a quiet calendar waits while the screen is locked, and asks for no sound", async () => {
    const { computer, session } = await desktop("a", "--quiet", "on");
    const log = computer.write("arguments", "");
    computer.install("notify-send", `echo "$@" > ${log}; exec ${programPath("notify-send")} "$@"`);
    computer.install("loginctl", "echo LockedHint=yes");
    await computer.run("run", "--once");
    expect(session.history()).toEqual([]);
    computer.install("loginctl", "echo LockedHint=no");
    await computer.run("run", "--once");
    expect(session.history()).toHaveLength(1);
    expect(readFileSync(log, "utf8")).toContain("suppress-sound:true");
  });

  test("a notify-send from before actions still shows the entry", async () => {
    const { computer, session } = await desktop("a");
    computer.install(
      "notify-send",
      `case "$1" in --print-id) echo "Unknown option $1" >&2; exit 1;; esac
      exec ${programPath("notify-send")} "$@"`,
    );
    await computer.run("run", "--once");
    expect(session.history()).toHaveLength(1);
  });
});
