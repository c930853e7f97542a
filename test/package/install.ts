import { execFile } from "node:child_process";
import { cp, mkdir, readdir, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const project = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a program and resolves to what it printed, or rejects with that in the message. */
export function run(folder: string, program: string, ...args: string[]): Promise<{ stdout: string; stderr: string }> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd: folder }, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve({ stdout, stderr }),
    );
  });
}

/** Packs the project into `folder`, and returns the path of the tarball. */
export async function tarball(folder: string): Promise<string> {
  await run(project, "npm", "pack", "--pack-destination", folder);
  const [name] = (await readdir(folder)).filter((file) => file.endsWith(".tgz"));
  return join(folder, name);
}

/** Commits a copy of the working tree to a new repository in `folder`, so that uncommitted work is tested too. */
export async function gitUrl(folder: string): Promise<string> {
  const repository = join(folder, "repository");
  const skipped = [".git", "node_modules", "dist"];
  await cp(project, repository, { recursive: true, filter: (path) => !skipped.includes(basename(path)) });
  await run(repository, "git", "init");
  await run(repository, "git", "add", ".");
  await run(repository, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-qm", "Test");
  return `git+${pathToFileURL(repository)}`;
}

/** Makes an empty project in `app`, installs the package from `source`, and adds the programs that use it. */
export async function install(app: string, source: string): Promise<void> {
  await mkdir(app);
  await writeFile(join(app, "package.json"), JSON.stringify({ private: true, type: "module" }));
  await run(app, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source);
  await cp(new URL("consumer", import.meta.url), app, { recursive: true });
}
