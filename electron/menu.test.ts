import { expect, it, vi } from 'vitest';
import { isMacSystemKey, menuTemplate } from './menu';

const ITEMS = [
  { commandId: 'copy', label: 'Copy', shortcut: 'CmdOrCtrl+C' },
  {},
  { commandId: 'grid', label: 'Grid & Guides', shortcut: 'G', checked: true },
];
const MENUS = [
  { label: 'Edit', items: ITEMS },
  { label: 'Help', items: [] },
];

it('shows shortcuts without binding them, and leaves the tick to the page', () => {
  const run = vi.fn();
  const [{ submenu }] = menuTemplate(MENUS, false, run);
  expect(submenu).toMatchObject([
    { accelerator: 'CmdOrCtrl+C', registerAccelerator: false },
    { type: 'separator' },
    { label: 'Grid && Guides', type: 'checkbox', accelerator: 'G', registerAccelerator: false },
  ]);
  const flipped = { checked: false };
  submenu[2].click(flipped);
  expect(run.mock.calls).toEqual([['grid']]);
  expect(flipped.checked).toBe(true);
});

it('on macOS binds no bare key, and gives text fields the keys that the menus lack', () => {
  const template = menuTemplate(MENUS, true, vi.fn());
  const [app, edit] = template;
  expect(template.map((it) => it.role ?? it.label)).toEqual([
    'Inkgrid',
    'Edit',
    'windowMenu',
    'help',
  ]);
  expect(edit.submenu.map((it) => it.accelerator)).toEqual(['CmdOrCtrl+C', undefined, undefined]);
  const hidden = app.submenu.filter((it) => it.visible === false);
  expect(hidden.map((it) => it.role)).toEqual(['cut', 'paste', 'selectAll']);
});

it('leaves Cmd+M and Cmd+H to macOS', () => {
  const items = ['M', 'H', 'Shift+M'].map((key) => ({ label: key, shortcut: `CmdOrCtrl+${key}` }));
  const [, { submenu }] = menuTemplate([{ label: 'Edit', items }], true, vi.fn());
  expect(submenu.map((it) => it.accelerator)).toEqual([undefined, undefined, 'CmdOrCtrl+Shift+M']);
  const presses = [{}, { key: 'h' }, { shift: true }, { meta: false }, { key: 'Home' }];
  expect(
    presses.map((press) => isMacSystemKey({ type: 'keyDown', key: 'm', meta: true, ...press })),
  ).toEqual([true, true, false, false, false]);
});
