import { defineConfig, type EnvironmentOptions } from "vite";

function forNode(outDir: string, input: Record<string, string>, format: "es" | "cjs"): EnvironmentOptions {
  const extension = format === "es" ? "js" : "cjs";
  return {
    consumer: "server",
    // What `lincal check` loads is bundled: as some thirty small files, it takes longer than Node's own start.
    resolve: { noExternal: ["commander", "chardet", "fastest-levenshtein"] },
    build: {
      outDir,
      target: "node20",
      minify: false,
      copyPublicDir: false,
      license: { fileName: "licenses.md" },
      rolldownOptions: {
        input,
        output: { format, entryFileNames: `[name].${extension}`, chunkFileNames: `[name]-[hash].${extension}` },
      },
    },
  };
}

export default defineConfig(({ mode }) => {
  const environments: Record<string, EnvironmentOptions> =
    mode === "bench"
      ? { bench: forNode("build/bench", { main: "bench/main.ts" }, "es") }
      : {
          // CommonJS starts a third sooner.
          cli: forNode("dist/cli", { lincal: "src/cli/main.ts" }, "cjs"),
          exports: forNode("dist/exports", { index: "src/index.ts" }, "es"),
        };
  return {
    logLevel: "warn",
    environments,
    builder: {
      async buildApp(builder) {
        for (const [name, environment] of Object.entries(builder.environments)) {
          if (name in environments) await builder.build(environment);
        }
      },
    },
  };
});
