import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { extractAll } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { DIST_FOLDER } from '../backend/app-files';
import { statusBar } from './editor';
import { expect, test } from './support';
import { packageApp } from './support/package-app';

const filesUnder = (folder) => fs.readdirSync(folder, { recursive: true }).sort();

test('app.asar holds all that the application loads @desktop', async ({
  launch,
  shell,
  tempFolder,
}) => {
  test.slow();
  const unpacked = packageApp(tempFolder);
  const archive = path.join(unpacked, 'resources', 'app.asar');
  const extracted = path.join(tempFolder, 'app');
  const dist = path.join(extracted, 'dist');
  extractAll(archive, extracted);

  await test.step('the whole build is inside, and needs no package', () => {
    expect(fs.readdirSync(extracted).join(' ')).toBe('assets dist fonts package.json');
    expect(filesUnder(dist)).toEqual(
      filesUnder(DIST_FOLDER).filter((it) => !/^bench|(LICENSE|licenses\.md)$/.test(it)),
    );
    const { resolve } = createRequire(path.join(dist, 'inkgrid.cjs'));
    expect(() => resolve('zod'), 'a node_modules is in reach').toThrow();
    const required = filesUnder(dist)
      .filter((name) => name.endsWith('.cjs'))
      .map((name) => fs.readFileSync(path.join(dist, name), 'utf8'))
      .flatMap((code) => [...code.matchAll(/\brequire\(["'`]([^"'`]+)["'`]\)/g)])
      .map(([, id]) => id);
    const outside = required.filter((id) => !isBuiltin(id) && !fs.existsSync(path.join(dist, id)));
    expect([...new Set(outside)]).toEqual(['electron']);
  });

  await test.step('the fuses are set, and the licences lie beside it', async () => {
    const wire = await getCurrentFuseWire(path.join(unpacked, 'inkgrid-desktop'));
    const switchedOn = Object.keys(wire).filter((fuse) => wire[fuse] === '1'.charCodeAt(0));
    expect(switchedOn.map((fuse) => FuseV1Options[fuse])).toEqual([
      'EnableEmbeddedAsarIntegrityValidation',
      'OnlyLoadAppFromAsar',
    ]);
    const licences = (name) =>
      fs.readFileSync(path.join(unpacked, 'resources', 'licenses', name), 'utf8');
    for (const name of ['fontkit', 'pngjs', 'woff2-encoder', 'zod'])
      expect(licences('backend.md')).toContain(`## ${name} - `);
    for (const name of ['react', 'lucide-react', '@fontsource-variable/inter'])
      expect(licences('window.md')).toContain(`## ${name} - `);
    for (const list of ['backend.md', 'window.md']) {
      const entries = licences(list).split(/^(?=## \S+ - )/m);
      expect(entries.filter((entry) => !entry.trim().includes('\n'))).toEqual([]);
    }
  });

  await test.step('the fallback font is found', () => {
    const font = path.join(extracted, 'fonts', 'inkgrid-mono');
    const output = path.join(tempFolder, 'a.png');
    const render = (fallback) => {
      const args = ['render', font, '--text=ǅ', `--fallback=${fallback}`, '-o', output];
      execFileSync(process.execPath, [path.join(dist, 'inkgrid.cjs'), ...args], { stdio: 'pipe' });
      return fs.readFileSync(output);
    };
    expect(render('default')).not.toEqual(render('none'));
  });

  // Only Electron itself reads an archive in place.
  const appFolder = shell === 'electron' ? archive : extracted;
  const { page, menu, answerFileDialog, relaunch } = await launch({ appFolder });
  const woff2 = path.join(tempFolder, 'a.woff2');

  await test.step('the page opens the bundled font, and a thread runs WebAssembly', async () => {
    await expect(page).toHaveTitle(/Inkgrid Mono/);
    await expect(statusBar(page)).toContainText('glyphs');
    const loadFaces = () => Promise.all([...document.fonts].map((face) => face.load()));
    expect((await page.evaluate(loadFaces)).length).toBeGreaterThan(0);
    const dialog = page.getByRole('dialog');
    await menu('File', 'Export…');
    await dialog.getByLabel('A subset').check();
    await dialog.getByLabel('Ranges').fill('41-43');
    await dialog.getByRole('option', { name: 'WOFF2' }).click();
    await answerFileDialog(woff2, () => dialog.getByRole('button', { name: 'Export…' }).click());
    await expect(dialog).toContainText('Read back');
  });

  await test.step('a font file given at launch is offered for import', async () => {
    const second = await relaunch({ appFolder, path: woff2 });
    await expect(second.page.getByRole('dialog')).toContainText('3 glyphs');
  });
});
