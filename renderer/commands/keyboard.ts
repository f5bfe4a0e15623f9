import { handleDrawingKeyDown, handleDrawingKeyUp } from '../canvas/key-drawing';
import { finishStroke } from '../canvas/stroke';
import { isDialogOpen } from '../dialogs/host';
import { environment } from '../state/environment';
import { isEnabled, runCommand } from './command';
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
    if (event.defaultPrevented || document.body.inert || isDialogOpen() || belongsToControl(event))
      return;
    if (handleDrawingKeyDown(event)) return event.preventDefault();
    const matches = allCommands().filter(({ shortcuts }) =>
      shortcuts?.some((shortcut) => matchesShortcut(shortcut, event, environment.isMac)),
    );
    // Commands may share a key, such as Escape, if they apply at different times.
    const command = matches.find(isEnabled) ?? matches.at(0);
    if (!command || (command.textAction && isTyping())) return;
    event.preventDefault();
    finishStroke();
    void runCommand(command);
  });
  window.addEventListener('keyup', handleDrawingKeyUp);
}
