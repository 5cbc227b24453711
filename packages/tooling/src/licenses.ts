import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The notices of the libraries that these bundled files came from, which must travel with the bundle. */
export function licensesOf(files: readonly string[]): string {
  const folders = new Set(
    files.flatMap((file) => /^[^\0]*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? []),
  );
  const sections = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const notices = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)(\.|$)/i.test(file));
    return [
      `## ${name} ${version} (${license})`,
      ...notices.map((file) => readFileSync(join(folder, file), 'utf8')),
    ].join('\n\n');
  });
  return ['# Bundled libraries', ...sections].join('\n\n');
}
