// Writes the bundle. With --check, fails if the committed one differs.
import { readFile, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const BUNDLE = "../custom_components/lumissil/card/lumissil-card.js";
const MOST_COMPRESSED_BYTES = 40_000;

const { outputFiles } = await build({
  entryPoints: ["src/main.ts"],
  banner: { js: "// Built from frontend/src by `npm run build`." },
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2021",
  write: false,
});
const [{ text, contents }] = outputFiles;

const size = gzipSync(contents).length;
if (size >= MOST_COMPRESSED_BYTES) {
  throw new Error(
    `The bundle has ${size} bytes compressed, and must stay under ${MOST_COMPRESSED_BYTES}.`,
  );
}
if (!process.argv.includes("--check")) {
  await writeFile(BUNDLE, text);
} else if (text !== (await readFile(BUNDLE, "utf8"))) {
  throw new Error("The bundle is stale. Run `npm run build` in frontend/, and commit it.");
}
