import { expect, test, vi } from 'vitest';
import { fontOf } from '../../core/testing/fonts';
import { setEnvironment } from '../state/environment';
import { showProject } from '../state/project';
import { commandsIn } from './command';
import { menus } from './menus';
import { matchesShortcut } from './shortcut';

vi.mock('../api', () => ({ bridge: {}, call: vi.fn(), onEvent: vi.fn() }));
showProject({
  font: fontOf().toData(),
  stateId: '',
  status: { unreadFileNames: [], recentFolders: [], exportPaths: [] },
} as never);

function commandsOf(shell: 'desktop' | 'browser') {
  setEnvironment({ shell, isMac: false, version: '', preferences: {} });
  return menus().flatMap(commandsIn);
}
const SHELLS = ['desktop', 'browser'] as const;

test.each(SHELLS)('no two commands share an id: %s', (shell) => {
  const ids = commandsOf(shell).map(({ id }) => id);
  expect(ids.length).toBeGreaterThan(30);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
});

test.each(SHELLS)('each shortcut matches its own command and no other: %s', (shell) => {
  const commands = commandsOf(shell);
  const NAMED: Record<string, string> = { Plus: '+', Space: ' ' };
  for (const { id, shortcuts = [] } of commands) {
    for (const shortcut of shortcuts) {
      const parts = shortcut.split('+');
      const name = parts.pop()!;
      const press = {
        key: NAMED[name] ?? name.replace(/^(Left|Right|Up|Down)$/, 'Arrow$1'),
        code: '',
        ctrlKey: parts.includes('CmdOrCtrl'),
        metaKey: false,
        altKey: parts.includes('Alt'),
        shiftKey: parts.includes('Shift'),
      };
      const matching = commands.filter((command) =>
        command.shortcuts?.some((each) => matchesShortcut(each, press, false)),
      );
      expect(
        matching.map((command) => command.id),
        shortcut,
      ).toEqual([id]);
    }
  }
});
