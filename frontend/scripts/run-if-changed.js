// Runs the named steps, each only if the files it reads have changed since it last succeeded.
// Every Maven build passes through this module, and most of them have not touched it.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";

const generated = ["node_modules", "dist", "target"];
const sources = [...readdirSync(".").filter((name) => !generated.includes(name)), "../messages"];

const steps = {
  install: {
    command: "npm ci --include=dev",
    inputs: ["package.json", "package-lock.json"],
    stamp: "node_modules/.installed",
  },
  // Maven copies dist without deleting, so bundles of earlier builds would pile up in the jar.
  build: {
    command: "npm run -s build",
    inputs: sources,
    stamp: "target/steps/build",
    output: "dist/index.html",
    stale: "target/classes",
  },
  lint: { command: "npm run -s lint", inputs: sources, stamp: "target/steps/lint" },
  test: { command: "npm run -s test", inputs: sources, stamp: "target/steps/test" },
};

function filesUnder(path) {
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesUnder(join(path, name))) : [path];
}

function fingerprint(inputs) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesUnder).sort()) {
    hash.update(`${file}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

for (const name of process.argv.slice(2)) {
  const { command, inputs, stamp, output = stamp, stale } = steps[name];
  const current = fingerprint(inputs);
  if (existsSync(stamp) && existsSync(output) && readFileSync(stamp, "utf8") === current) {
    continue;
  }
  rmSync(stamp, { force: true });
  if (stale) {
    rmSync(stale, { recursive: true, force: true });
  }
  const { status } = spawnSync(command, { shell: true, stdio: "inherit" });
  if (status !== 0) {
    process.exit(status ?? 1);
  }
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, current);
}
