import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Runs npm in a folder, without blocking: Vitest fails a run whose worker is silent for a minute. */
export async function npm(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}): Promise<void> {
  // `npm test` exports its own project's settings, which must not steer these installs.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package_|lifecycle_|config_(local_prefix|allow_scripts)$)/.test(name),
  );
  await promisify(execFile)("npm", [...args, "--no-audit", "--no-fund", "--loglevel=error"], {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    maxBuffer: Infinity,
  });
}
