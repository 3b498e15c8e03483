import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Writes the license of each bundled package beside the bundle. */
export function licenseNotices() {
  return {
    name: 'license-notices',
    generateBundle(_options, bundle) {
      const folders = Object.values(bundle)
        .flatMap((chunk) => chunk.moduleIds ?? [])
        .flatMap((id) => this.getModuleInfo(id)?.meta.moduleIds ?? [id])
        .map((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0])
        .filter((folder) => folder !== undefined);
      const source = [...new Set(folders)].sort().map(noticeOf).join('\n\n');
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source });
    },
  };
}

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map(read);
  const credit = author ? `, by ${author.name ?? author}` : '';
  return [`${name} ${version} (${license})${credit}\n`, ...texts].join('\n');
}
