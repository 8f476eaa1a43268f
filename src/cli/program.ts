import { Command, Option } from "commander";
import { version } from "../../package.json";
import {
  addingOptions,
  listeningOptions,
  option,
  readNumber,
  readSwitch,
  settingOptions,
  subscriptionOptions,
  zoneOption,
} from "./options.ts";
import { type CommandLineKey, t } from "./output.ts";

type HelpName<Key = CommandLineKey> = Key extends `help.${infer Name}.examples` ? Name : never;

function described(command: Command, name: HelpName): Command {
  const examples = t(`help.${name}.examples`).replace(/^/gm, "  ");
  return command.description(t(`help.${name}`)).addHelpText("after", `\n${t("help.examples")}\n${examples}`);
}

/** Every command and flag. Each command's code is loaded when it runs, so that `check` does not pay for the store. */
export function program(): Command {
  const lincal = described(new Command("lincal"), "program")
    .version(version)
    .showHelpAfterError(t("help.hint"))
    .exitOverride();
  const command = (name: HelpName, ...options: Option[]): Command =>
    options.reduce((made, each) => made.addOption(each), described(lincal.command(name), name));

  lincal.addOption(option("home", "<folder>")).on("option:home", (folder: string) => {
    process.env.LINCAL_HOME = folder;
  });

  command("init")
    .argument("[file]", t("argument.file"), "calendar.lincal")
    .action(async (file) => (await import("./commands/init.ts")).init(file));
  command("check", option("json"))
    .argument("<file>", t("argument.file"))
    .action(async (file, flags) => (await import("./commands/check.ts")).check(file, flags));
  command("add", ...addingOptions(), option("again"), option("json"))
    .argument("<source>", t("argument.source"))
    .action(async (source, flags) => (await import("./commands/add.ts")).add(source, flags));
  command("list", option("json")).action(async (flags) => (await import("./commands/list.ts")).list(flags));
  command("today", option("json")).action(async (flags) => (await import("./commands/show.ts")).today(flags));
  command("show", option("json"))
    .argument("<id>", t("argument.id"))
    .action(async (id, flags) => (await import("./commands/show.ts")).show(id, flags));
  command("open", option("yes"))
    .argument("<id>", t("argument.id"))
    .argument("<n>", t("argument.number"), readNumber)
    .action(async (id, number, flags) => (await import("./commands/open.ts")).open(id, number, flags));
  command("set", ...subscriptionOptions())
    .argument("<id>", t("argument.id"))
    .action(async (id, flags) => (await import("./commands/set.ts")).set(id, flags));
  command("defaults", ...settingOptions(), option("json")).action(async (flags) =>
    (await import("./commands/set.ts")).defaults(flags),
  );
  command("remove")
    .argument("<id>", t("argument.id"))
    .action(async (id) => (await import("./commands/remove.ts")).remove(id));
  command("refresh")
    .argument("[id]", t("argument.id"))
    .action(async (id) => (await import("./commands/refresh.ts")).refresh(id));
  command("test")
    .argument("<id>", t("argument.id"))
    .action(async (id) => (await import("./commands/test.ts")).test(id));
  command("run", option("once"), option("background"), ...addingOptions())
    .argument("[source...]", t("argument.sources"))
    .action(async (sources, flags) => (await import("./commands/run.ts")).run(sources, flags));
  command("serve", ...listeningOptions(), option("background"))
    .argument("[source...]", t("argument.shared"))
    .action(async (sources, flags) => (await import("./commands/serve.ts")).serve(sources, flags));
  command("worker").action(async () => (await import("./commands/worker.ts")).worker());
  command("backup")
    .argument("<file>", t("option.out"))
    .action(async (file) => (await import("./commands/backup.ts")).backup(file));
  command("restore", new Option("--yes", t("option.replace")), new Option("--skip-past", t("option.skip-backlog")))
    .argument("<file>", t("argument.backup"))
    .action(async (file, flags) => (await import("./commands/backup.ts")).restore(file, flags));
  command("unshare")
    .argument("<source>", t("argument.file"))
    .action(async (source) => (await import("./commands/unshare.ts")).unshare(source));
  command("pack", new Option("-o, --out <file>", t("option.out")).makeOptionMandatory(), option("seal"))
    .argument("<file>", t("argument.file"))
    .action(async (file, flags) => (await import("./commands/pack.ts")).pack(file, flags));
  command(
    "publish",
    option("server", "<url>").makeOptionMandatory(),
    option("key", "<key>"),
    option("edit-link", "<link>"),
    option("new"),
    option("force"),
    option("json"),
  )
    .argument("<file>", t("argument.file"))
    .action(async (file, flags) => (await import("./commands/publish.ts")).publish(file, flags));
  command("export", option("ics").makeOptionMandatory(), zoneOption())
    .argument("<file>", t("argument.file"))
    .action(async (file, flags) => (await import("./commands/export.ts")).exportCalendar(file, flags));
  command("autostart")
    .argument("<on|off>", t("argument.state"), readSwitch)
    .action(async (isOn) => (await import("./commands/autostart.ts")).autostart(isOn));
  command("reset").action(async () => (await import("./commands/reset.ts")).reset());
  command("demo", ...listeningOptions()).action(async (flags) => (await import("./commands/demo.ts")).demo(flags));
  return lincal;
}
