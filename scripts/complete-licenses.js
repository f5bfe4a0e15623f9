// Vite's list of licences finds only files whose names start with "licence" or "copying".
import fs from 'node:fs';
import path from 'node:path';

const modules = path.resolve(import.meta.dirname, '..', 'node_modules');

/** A heading with nothing under it. */
const BARE_ENTRY = /^## (\S+) - .*\n(?=\s*(?:^## |(?![^])))/gm;

function noticeOf(packageName) {
  const folder = path.join(modules, packageName);
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8').trim();
  const fileName = fs.readdirSync(folder).find((name) => /licen[cs]e/i.test(name));
  if (fileName) return read(fileName);
  const { author, repository } = JSON.parse(read('package.json'));
  return `By ${author.name ?? author}. It ships no licence file; see ${repository.url ?? repository}`;
}

/** Gives each package without text its oddly named licence file, or else its author and source. */
export function completeLicenses(listPath) {
  const list = fs.readFileSync(listPath, 'utf8');
  fs.writeFileSync(
    listPath,
    list.replace(BARE_ENTRY, (heading, name) => `${heading}\n${noticeOf(name)}\n`),
  );
}
