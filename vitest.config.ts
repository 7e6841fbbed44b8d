import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@joe-links\/(cli|manage|resolver)$/, replacement: here("apps/$1/src/index.ts") },
      { find: /^@joe-links\/([a-z]+)$/, replacement: here("packages/$1/src/index.ts") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: ["test/support/global-setup.ts"],
    setupFiles: ["test/support/each-file.ts"],
    // A worker loads the app and compiles its views once, instead of for every file. Each file has its own database.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 20 } },
    // Most tests wait on Postgres, a browser or a child process, so one worker more than the cores still helps.
    maxWorkers: 3,
  },
});
