import { expect, it } from 'vitest';
import { codeblocksOf, describeFace, fontIdOf } from './naming';

it.each([
  [' Noto  Sans-_Bold ', 'noto_sans_bold'],
  ['../../a\\b', 'a_b'],
  ['NUL', 'font_nul'],
  ['index.json', 'font_index.json'],
])('makes one safe path segment of %j', (name, id) => {
  expect(fontIdOf(name)).toBe(id);
  expect(fontIdOf(id)).toBe(id);
});

it('refuses a name with nothing left', () => {
  expect(() => fontIdOf('..')).toThrow('cannot name a folder');
});

it.each([
  ['Fira Sans Regular', 400, 5, false, 'Fira Sans', 'fira_sans_regular'],
  [
    'Fira Sans Condensed SemiBold',
    600,
    3,
    true,
    'Fira Sans',
    'fira_sans_condensed_semibold_italic',
  ],
  ['Archivo Black', 400, 5, false, 'Archivo Black', 'archivo_black_regular'],
])('names %s', (familyName, weight, widthClass, isItalic, family, id) => {
  const style = { familyName, styleName: '', weight, widthClass, isItalic };
  expect(describeFace(style, [])).toMatchObject({ family, id });
});

it('joins runs of code blocks', () => {
  expect(codeblocksOf([0xa0, 0x20, 0x21, 0x30, 0x4f, 0x1f600])).toBe('2-4,A,1F60');
});
