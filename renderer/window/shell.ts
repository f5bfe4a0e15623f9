// Keeps the shell (title, native menu, closing, drops) in step with the page.
import type { MenuItem } from '../../core/api/shell';
import { openPath } from '../actions/project';
import { bridge, call, onEvent } from '../api';
import { listenForPasteKey } from '../clipboard/commands';
import { type Command, type Menu, isEnabled, runCommand } from '../commands/command';
import { isTyping } from '../commands/keyboard';
import { allCommands, menus } from '../commands/menus';
import { cancelDialogs, isDialogOpen } from '../dialogs/host';
import { useAppearance } from '../state/appearance';
import { isDesktop } from '../state/environment';
import { onAnyStoreChange } from '../state/live';
import { notify, reportFailure } from '../state/notices';
import { currentFont, hasUnsavedWork } from '../state/project';
import { useConnection } from './recovery';

const MENU_DELAY_MS = 50;

function describe(entry: Command | Menu): MenuItem {
  if ('sections' in entry) {
    const sections = entry.sections.filter((section) => section.length > 0);
    return {
      label: entry.label,
      items: sections.flatMap((section) => [{}, ...section.map(describe)]).slice(1),
    };
  }
  return {
    commandId: entry.id,
    label: entry.label,
    shortcut: entry.shortcuts?.[0],
    enabled: isEnabled(entry) || (entry.textAction !== undefined && isTyping()),
    checked: entry.isChecked?.(),
  };
}

function keepNativeMenu(): void {
  let sentText = '';
  let timer: number | undefined;
  const send = (): void => {
    const described = menus().map(describe);
    const text = JSON.stringify(described);
    if (text !== sentText) call('setMenus', { menus: described }).catch(reportFailure);
    sentText = text;
  };
  const sendSoon = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(send, MENU_DELAY_MS);
  };
  send();
  onAnyStoreChange(sendSoon);
  window.addEventListener('focusin', sendSoon);
  window.addEventListener('focusout', sendSoon);
}

function runFromNativeMenu(commandId: string): void {
  const command = allCommands().find(({ id }) => id === commandId);
  // The window's close button arrives as this command, and must not go dead behind a dialog.
  if (commandId === 'file.quit') cancelDialogs();
  if (command?.textAction && isTyping())
    call('editText', { action: command.textAction }).catch(reportFailure);
  else if (command && !isDialogOpen()) void runCommand(command);
}

function acceptDrops(): void {
  const hasFiles = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes('Files') ?? false;
  window.addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault());
  window.addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    // Otherwise the window would leave the editor to show the file.
    event.preventDefault();
    const path = bridge.pathOfDroppedFile?.(file);
    if (!path)
      notify('warning', 'A browser does not tell where a dropped file lies. Use File > Open.');
    else if (!isDialogOpen()) openPath(path).catch(reportFailure);
  });
}

function showTitleAndTheme(): void {
  const title = `${hasUnsavedWork() ? '• ' : ''}${currentFont().info.name} – Inkgrid`;
  if (document.title !== title) document.title = title;
  const { dataset } = document.documentElement;
  const { theme } = useAppearance.getState();
  if (dataset.theme === theme) return;
  dataset.theme = theme;
  if (isDesktop()) call('setTheme', { theme }).catch(reportFailure);
}

export function connectToShell(): void {
  showTitleAndTheme();
  onAnyStoreChange(showTitleAndTheme);
  acceptDrops();
  onEvent('command', ({ commandId }) => runFromNativeMenu(commandId));
  onEvent('openRequested', ({ path }) => void openPath(path).catch(reportFailure));
  if (isDesktop()) {
    keepNativeMenu();
  } else {
    listenForPasteKey();
    window.addEventListener('beforeunload', (event) => {
      const { connection } = useConnection.getState();
      const isSettled =
        connection.state === 'closed' ||
        (connection.state === 'lost' && !connection.hasUnsentEdits);
      if (hasUnsavedWork() && !isSettled) event.preventDefault();
    });
  }
}
