import { isDialogOpen } from '../dialogs/host';
import { environment } from '../state/environment';
import { runCommand } from './command';
import { allCommands } from './menus';
import { matchesShortcut } from './shortcut';

const TEXT_FIELDS =
  'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color])';
/** Controls that use the arrow keys themselves. */
const ARROW_CONTROLS = 'input, select, [role=separator], [role=tab], [role=menubar]';
/** Keys that move the caret or delete, whatever is held with them. */
const CARET_KEYS = /^(Arrow|Home$|End$|Backspace$|Delete$|Page)/;

export function isTyping(): boolean {
  return document.activeElement?.matches(TEXT_FIELDS) ?? false;
}

function belongsToControl(event: KeyboardEvent): boolean {
  const focused = document.activeElement;
  if (focused?.closest('[role=menu], [role=dialog]')) return true;
  if (CARET_KEYS.test(event.key) && (isTyping() || focused?.closest(ARROW_CONTROLS))) return true;
  if (/^( |Enter)$/.test(event.key) && focused?.matches('button, summary, input, select'))
    return true;
  return isTyping() && !event.ctrlKey && !event.metaKey && !/^F\d/.test(event.key);
}

/** The page handles every shortcut, in both shells, since only it knows what has the focus. */
export function listenForShortcuts(): void {
  window.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || isDialogOpen() || belongsToControl(event)) return;
    const command = allCommands().find(({ shortcuts }) =>
      shortcuts?.some((shortcut) => matchesShortcut(shortcut, event, environment.isMac)),
    );
    if (!command || (command.textAction && isTyping())) return;
    event.preventDefault();
    void runCommand(command);
  });
}
