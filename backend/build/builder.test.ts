import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { BUNDLED_FONT_FOLDER } from '../testing/data';
import { tempFolder } from '../testing/folders';
import { readBuildFile } from './build-file';
import { Builder } from './builder';
import { parseCharacters } from './glyphr';

function setUp(toml, files = {}) {
  const folder = tempFolder({ 'fonts.toml': toml, ...files });
  fs.cpSync(BUNDLED_FONT_FOLDER, path.join(folder, 'mono'), { recursive: true });
  const at = (name) => path.join(folder, name);
  const builder = new Builder(at('fonts.toml'));
  const run = async () => (await builder.run()).map(({ outputPath }) => path.basename(outputPath));
  return { folder, at, builder, run };
}

async function recipesOf(toml) {
  const file = await readBuildFile(setUp(toml).at('fonts.toml'), { look: () => undefined });
  file.check();
  return file.targets.map(({ recipe }) => recipe);
}

const BDF = '[[font]]\npath = "mono"\nformat = "bdf"\n';

describe('glyphr', () => {
  const head = '[[font]]\nname = "Ui"\npath = "mono"\n';
  const sdf = { glyphs: 'sdf', size: 64, spread: 2 };
  test.each([
    ['px = 64.0\npadding = 1\nspread = 20.0\nchar_range = [65, 67]', sdf],
    ['px = 64.0\npadding = 0\nspread = 4\nchar_range = "A-C"', { ...sdf, spread: 6 }],
    ['size = 64\ncharacters = "A-C"\nformat = { SDF = { spread = 20.0, padding = 0 } }', sdf],
    ['size = 64\ncharacters = "A-C"\nformat = { type = "SDF", spread = 20.0, padding = 0 }', sdf],
    ['size = 64\ncharacters = "A-C"\n[font.format.SDF]\nspread = 20.0\npadding = 0', sdf],
    [
      'size = 9\ncharacters = "A-C"\nformat = { Bitmap = { spread = 20.0, padding = 0 } }',
      { glyphs: 'mono', size: 9 },
    ],
  ])('%j', async (keys, options) => {
    const [recipe] = await recipesOf(head + keys);
    expect(recipe.options).toEqual(options);
    expect(recipe.ranges.at(-1)).toEqual([65, 67]);
    expect([recipe.formatId, path.basename(recipe.outputPath)]).toEqual(['c', 'Ui.h']);
  });

  test('a decomposed letter is one character, and an escaped mark is its own', async () => {
    const [{ ranges }] = await recipesOf(`${head}characters = "e\u0301\u2126z\\u0301"`);
    expect(ranges.map(([first]) => first)).toEqual([0xe9, 0x2126, 0x7a, 0x301]);
  });

  test('our own format keeps its own spread', async () => {
    const [{ options }] = await recipesOf(`${head}format = "c"\nglyphs = "sdf"\nspread = 20`);
    expect(options).toEqual({ glyphs: 'sdf', spread: 20 });
  });

  test.each([
    ['a-d', 'abcd'],
    ['-a-c-', '-abc'],
    ['[0-2 ]', ' 012[]'],
    ['d-a', 'ad'],
    ['a-c-e', 'abcde'],
    ['😀-😂', '😀😁😂'],
  ])('characters %j', (pattern, expected) => {
    const characters = parseCharacters(pattern).flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)),
    );
    expect([...new Set(characters)].sort().join('')).toBe(expected);
  });
});

test.each([
  [`${BDF}name = Ui`, /:8: This is not TOML.*`name = Ui`/],
  [`${BDF}path = "mono"`, /:8: This is not TOML.*`path = /],
  [`${BDF}rangse = "41"`, /:8: "rangse" is not a key here. Did you mean "ranges"\?/],
  [`${BDF}constructor = 1`, /:8: "constructor" is not a key/],
  [`${BDF}glyphs = "sdf"`, /:8: "glyphs" is not a key here. It needs format = "c"/],
  [`${BDF}size = "12"`, /:8: "size" must be a number.*not "12"/],
  [`${BDF}size = 1\npx = 2`, /:9: "px" repeats "size"/],
  [`${BDF}blocks = [\n"Basic Latn",\n]`, /:8: "blocks": .*Did you mean "Basic Latin"/],
  [`${BDF}name = """\n[[font]]\nranges = 1\n"""\nranges = "7E-20"`, /:12: "ranges": .*ends before/],
  [`${BDF}text_files = "no.txt"`, /:8: "text_files": There is no file.*no\.txt/],
  [`${BDF}output = "x"\nranges = "E000"`, /:7: "format": The font has no glyph in/],
  [`${BDF}output = "./FIRST.bdf"`, /:8: "output": .* is also written by line 4/],
  [`${BDF}output = "first.bdf/a"`, /:8: "output": .*first\.bdf is a file/],
  [`${BDF}output = "fonts.toml"`, /:8: "output": .*the build reads it/],
  [`${BDF}output = "mono/font.json"`, /:8: "output": .*source file/],
  ['[[font]]\nname = "a"', /:5: "path" is missing/],
  ['[[font]]\npath = "no.ttf"', /:6: "path": There is no file/],
  ['[[font]]\npath = "fonts.toml"', /:6: "path": .*fonts\.toml/],
  ['[[font]]\npath = "mono"\nformat = "bfd"', /:7: "format": .*Did you mean "bdf"/],
  ['[[font]]\npath = "mono"\n[font.format.SDF]\n\nsprad = 1', /:9: "sprad".*"spread"/],
  ['[[font]]\npath = "mono"\nformat = { SDF = { spread = 0 } }', /:7: "spread" must be/],
  ['[[fonts]]', /:5: "fonts" is not a key here. Did you mean "font"/],
])('a mistake names its key and line, and nothing is written: %j', async (second, message) => {
  const { folder, run } = setUp(`${BDF}output = "first.bdf"\n${second}\n`);
  await expect(run()).rejects.toThrow(message);
  expect(fs.readdirSync(folder)).toEqual(['fonts.toml', 'mono']);
});

test('lines are right in inline tables, and in UTF-16 with CRLF', async () => {
  const toml = '\ufefffont = [\r\n{ path = "mono" },\r\n{ path = 1 },\r\n]';
  await expect(recipesOf(Buffer.from(toml, 'utf16le'))).rejects.toThrow(/:3: "path" must be/);
});

test('only what has changed is built again', async () => {
  const toml = `${BDF}output = "mono/a.bdf"\nranges = "41"\n${BDF}output = "b.bdf"\ntext-files = "t.txt"\n`;
  const { at, builder, run } = setUp(toml, { 't.txt': 'xy' });
  const save = (name, content) => {
    fs.writeFileSync(at('saving'), content);
    fs.renameSync(at('saving'), at(name));
    expect(builder.changeStamp()).toBeDefined();
  };
  expect(await run()).toEqual(['a.bdf', 'b.bdf']);
  expect(builder.changeStamp()).toBeUndefined();
  save('t.txt', 'xyz');
  expect(await run()).toEqual(['b.bdf']);
  expect(fs.readFileSync(at('b.bdf'), 'utf8')).toContain('CHARS 3\n');
  save('fonts.toml', `# Lines move.\n${toml}`);
  expect(await run()).toEqual([]);

  save('fonts.toml', toml.replace('"41"', '"41-42"'));
  fs.rmSync(at('t.txt'));
  await expect(run()).rejects.toThrow('t.txt');
  expect(builder.changeStamp()).toBeUndefined();
  save('t.txt', 'x');
  expect(await run()).toEqual(['a.bdf', 'b.bdf']);

  const info = JSON.parse(fs.readFileSync(at('mono/font.json'), 'utf8'));
  save('mono/font.json', JSON.stringify({ ...info, name: 'Renamed' }));
  await run();
  expect(fs.readFileSync(at('b.bdf'), 'utf8')).toContain('"Renamed"');

  const sheet = fs.readFileSync(at('mono/src_U+0000.png'));
  save('mono/src_U+0000.png', sheet.subarray(0, 50));
  await expect(run()).rejects.toThrow('src_U+0000.png');
  save('mono/src_U+0000.png', sheet);
  expect((await builder.run()).map(({ isChanged }) => isChanged)).toEqual([false, false]);
});
