#!/usr/bin/env node
import { CommanderError } from "commander";
import { Failure } from "./output.ts";
import { program } from "./program.ts";

// A reader that has had enough, such as `head`, is no error.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

program()
  .parseAsync()
  .catch(async (error: unknown) => {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    process.exitCode = error instanceof Failure ? error.exitCode : 1;
    (await import("./explain.ts")).reportError(error);
  });
