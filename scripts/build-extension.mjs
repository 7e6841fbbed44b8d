import { cp, readFile, writeFile } from "node:fs/promises";
import { build } from "esbuild";

const readJson = async (file) => JSON.parse(await readFile(file, "utf8"));

/** Builds dist/extension, which a browser loads unpacked and the setup page offers as a zip. */
export async function buildExtension() {
  await cp("apps/extension/public", "dist/extension", { recursive: true });
  const { version } = await readJson("package.json");
  // Browsers accept only digits and dots here.
  const manifest = { ...(await readJson("dist/extension/manifest.json")), version: version.replace(/[-+].*/, "") };
  await writeFile("dist/extension/manifest.json", JSON.stringify(manifest, null, 2));
  await build({
    entryPoints: ["apps/extension/src/background.ts", "apps/extension/src/options.ts"],
    outdir: "dist/extension",
    bundle: true,
    logLevel: "warning",
  });
}
