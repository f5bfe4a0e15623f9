import type { Input, MenuItemConstructorOptions } from 'electron';
import type { MenuItem } from '../core/api/shell';

/** On macOS a text field gets these keys only through the menu. */
const MAC_TEXT_ROLES = { X: 'cut', C: 'copy', V: 'paste', A: 'selectAll' } as const;

/** Minimise and Hide. */
const MAC_SYSTEM_SHORTCUT = /^CmdOrCtrl\+[MH]$/;

/** The page sees a key before the menu does, so it could take these from macOS. */
export function isMacSystemKey({ type, key, meta, control, alt, shift }: Input): boolean {
  const isCommandAlone = meta && !control && !alt && !shift;
  return (
    type === 'keyDown' &&
    isCommandAlone &&
    MAC_SYSTEM_SHORTCUT.test(`CmdOrCtrl+${key.toUpperCase()}`)
  );
}

function isBoundOnMac(shortcut: string): boolean {
  return /(Cmd|Command|Ctrl|Control)\+/.test(shortcut) && !MAC_SYSTEM_SHORTCUT.test(shortcut);
}

/**
 * The page's menus as a native template. The page handles every shortcut itself, so Windows and
 * Linux only show them. macOS cannot show a key without binding it: there the menu gets the keys
 * that the page leaves alone, and bare keys are not shown, lest it take them from a text field.
 */
export function menuTemplate(
  menus: readonly MenuItem[],
  isMac: boolean,
  run: (commandId: string) => void,
): MenuItemConstructorOptions[] {
  function convert(item: MenuItem): MenuItemConstructorOptions {
    const { commandId, shortcut, enabled = true, checked, items } = item;
    if (item.label === undefined) return { type: 'separator' };
    // A single ampersand would mark a mnemonic.
    const label = item.label.replaceAll('&', '&&');
    if (items) return { label, enabled, submenu: items.map(convert) };
    const isShown = shortcut && (!isMac || isBoundOnMac(shortcut));
    return {
      label,
      enabled,
      ...(checked !== undefined && { type: 'checkbox', checked }),
      ...(isShown && { accelerator: shortcut, registerAccelerator: false }),
      click(nativeItem) {
        // Electron flips the tick by itself; only the page knows whether it should.
        if (checked !== undefined) nativeItem.checked = checked;
        if (commandId) run(commandId);
      },
    };
  }

  const template = menus.map(convert);
  if (!isMac) return template;
  const enabledItems = menus
    .flatMap(({ items = [] }) => items)
    .filter((item) => item.enabled !== false);
  const textKeys = Object.entries(MAC_TEXT_ROLES)
    .filter(([key]) => !enabledItems.some(({ shortcut }) => shortcut === `CmdOrCtrl+${key}`))
    .map(([, role]) => ({ role, visible: false }));
  const help = template.at(-1)?.label === 'Help' ? template.splice(-1) : [];
  return [
    { label: 'Inkgrid', submenu: [...MAC_APP_ITEMS, ...textKeys] },
    ...template,
    { role: 'windowMenu' },
    ...help.map((menu) => ({ ...menu, role: 'help' as const })),
  ];
}

const MAC_APP_ITEMS: MenuItemConstructorOptions[] = [
  { role: 'about' },
  { type: 'separator' },
  { role: 'services' },
  { type: 'separator' },
  { role: 'hide' },
  { role: 'hideOthers' },
  { role: 'unhide' },
  { type: 'separator' },
  { role: 'quit' },
];
