// Builds dist/. It also runs under plain npm (an install from a git URL), so it relies on nothing from pnpm.
import { rm } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { buildAssets } from "./build-assets.mjs";
import { buildExtension } from "./build-extension.mjs";
import { buildServer } from "./build-server.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
await rm("dist", { recursive: true, force: true });
await Promise.all([buildServer(), buildAssets(), buildExtension()]);
