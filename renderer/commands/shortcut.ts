export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'
>;

const EVENT_KEYS: Record<string, string> = {
  Left: 'ArrowLeft',
  Right: 'ArrowRight',
  Up: 'ArrowUp',
  Down: 'ArrowDown',
  Plus: '+',
  Space: ' ',
};
const KEY_LABELS: Record<string, string> = {
  Left: '←',
  Right: '→',
  Up: '↑',
  Down: '↓',
  Plus: '+',
  CmdOrCtrl: 'Ctrl',
};
const MAC_KEY_LABELS: Record<string, string> = {
  ...KEY_LABELS,
  CmdOrCtrl: '⌘',
  Alt: '⌥',
  Shift: '⇧',
};

export function matchesShortcut(shortcut: string, press: KeyPress, isMac: boolean): boolean {
  const modifiers = shortcut.split('+');
  const name = modifiers.pop() ?? '';
  const key = (EVENT_KEYS[name] ?? name).toLowerCase();
  const [primary, other] = isMac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  if (
    other ||
    primary !== modifiers.includes('CmdOrCtrl') ||
    press.altKey !== modifiers.includes('Alt')
  ) {
    return false;
  }
  // Whether a symbol takes Shift depends on the keyboard layout.
  if (/^[^a-z0-9 ]$/.test(key)) return press.key === key;
  if (press.shiftKey !== modifiers.includes('Shift')) return false;
  // A Cyrillic or Greek layout, or Option on a Mac, types no Latin letter: go by the key's place.
  const place = /^[ -~]$/.test(press.key) ? undefined : /^(?:Key|Digit)(.)$/.exec(press.code)?.[1];
  return (place ?? press.key).toLowerCase() === key;
}

export function describeShortcut(shortcut: string, isMac: boolean): string {
  const labels = isMac ? MAC_KEY_LABELS : KEY_LABELS;
  return shortcut
    .split('+')
    .map((part) => labels[part] ?? part)
    .join(isMac ? '' : '+');
}
