// Preloaded into a process under test: Date.now() gives the instant that a file holds.
const { readFileSync } = require("node:fs");

Date.now = () => Number(readFileSync(process.env.CLOCK_FILE, "utf8"));
