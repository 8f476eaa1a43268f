import { onTestFinished } from "vitest";
import { openSqliteStore } from "../../src/store/sqlite/sqlite-store.ts";
import { scratchFolder } from "../support/folders.ts";
import { storeContract } from "./contract.ts";

storeContract(() => {
  const folder = scratchFolder();
  return async () => {
    const store = await openSqliteStore(folder);
    onTestFinished(() => store.close());
    return store;
  };
});
