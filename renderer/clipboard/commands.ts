import { ClipboardPaste, Copy, Scissors } from 'lucide-react';
import { sameSize } from '../../core/bitmap';
import { type Clip, clipsOf, fitsIn, inkBox } from '../../core/clipboard/clip';
import { planPaste, vacate } from '../../core/clipboard/place';
import { surfaceSize } from '../../core/editing/draft';
import { UserError } from '../../core/errors';
import { MAX_CELL_SIDE_PX } from '../../core/limits';
import { mendStrays } from '../../core/sheets/sheet';
import { countOf } from '../../core/words';
import { clearMarqueePixels, marqueeBitmap, marqueeRect, pasteFloating } from '../canvas/marquee';
import { currentSurface } from '../canvas/surface';
import { type Command, runCommand } from '../commands/command';
import { isTyping } from '../commands/keyboard';
import { matchesShortcut } from '../commands/shortcut';
import { ask } from '../dialogs/frame';
import { isDialogOpen } from '../dialogs/host';
import { environment } from '../state/environment';
import { commit, currentFont, useProject } from '../state/project';
import { hasCell, selectedAddresses } from '../state/selection';
import { applyPlacement, placeOptions } from './apply';
import { relocateSelection } from './relocate-dialog';
import {
  type ClipboardContent,
  clipsIn,
  contentOfEvent,
  isWriting,
  readClipboard,
  writeClips,
} from './system';

const PASTE_KEY = 'CmdOrCtrl+V';
const PASTE_EVENT_WAIT_MS = 100;

function copy(): Promise<void> {
  const piece = marqueeBitmap();
  return writeClips(
    piece ? [{ bitmap: mendStrays(piece) }] : clipsOf(currentFont(), selectedAddresses()),
  );
}

/** Removes nothing until the clipboard has it, nor anything that has changed since. */
async function cut(): Promise<void> {
  const addresses = selectedAddresses();
  const { revision } = useProject.getState();
  const copied = copy();
  const rect = marqueeRect();
  await copied;
  if (revision !== useProject.getState().revision) return;
  if (!rect) commit('Cut', vacate(currentFont(), addresses));
  else if (JSON.stringify(rect) === JSON.stringify(marqueeRect())) clearMarqueePixels('Cut');
}

/** A piece is a bare drawing that is not a whole cell, and has room on the canvas. */
function isPiece({ bitmap, marker }: Clip): boolean {
  const surface = currentSurface();
  if (!surface || marker || sameSize(bitmap, surface.cellSize)) return false;
  return fitsIn(bitmap, surfaceSize(surface));
}

async function mayCrop(clips: readonly Clip[], lostPixels: number): Promise<boolean> {
  const { cellSize } = currentFont().info;
  const [box] = clips.map(({ bitmap }) => inkBox(bitmap)).filter((each) => !fitsIn(each, cellSize));
  const sizes = `The drawing is ${box.width}×${box.height} pixels and the cell ${cellSize.width}×${cellSize.height}.`;
  if (Math.max(box.width, box.height) > MAX_CELL_SIDE_PX)
    throw new UserError(`Nothing was pasted. ${sizes} Copy one glyph, or whole cells.`);
  const message = `${sizes} Cropping it loses ${countOf(lostPixels, 'pixel')} of ink.`;
  return (await ask('It does not fit the cell', message, ['Crop and Paste'])) !== undefined;
}

async function paste(
  content: ClipboardContent | Promise<ClipboardContent>,
  merge: boolean,
): Promise<void> {
  const font = currentFont();
  const selected = selectedAddresses();
  const clips = await clipsIn(await content, font.info.cellSize);
  if (font !== currentFont()) return;
  if (clips.length === 1 && selected.length === 1 && isPiece(clips[0]))
    return pasteFloating(clips[0].bitmap, { merge });
  const placement = planPaste(font, clips, selected, { ...placeOptions(), merge });
  if (placement.lostPixels > 0 && !(await mayCrop(clips, placement.lostPixels))) return;
  await applyPlacement('Paste', placement, merge ? 'Merge into' : 'Overwrite');
}

const pasteCommand: Command = {
  id: 'edit.paste',
  label: 'Paste',
  shortcuts: [PASTE_KEY],
  icon: ClipboardPaste,
  textAction: 'paste',
  isEnabled: hasCell,
  run: () => paste(readClipboard(), false),
};

export const clipboardCommands: readonly Command[] = [
  {
    id: 'edit.cut',
    label: 'Cut',
    shortcuts: ['CmdOrCtrl+X'],
    icon: Scissors,
    textAction: 'cut',
    isEnabled: hasCell,
    run: cut,
  },
  {
    id: 'edit.copy',
    label: 'Copy',
    shortcuts: ['CmdOrCtrl+C'],
    icon: Copy,
    textAction: 'copy',
    isEnabled: hasCell,
    run: copy,
  },
  pasteCommand,
  {
    id: 'edit.pasteMerged',
    label: 'Paste Merged',
    shortcuts: ['CmdOrCtrl+Shift+V'],
    textAction: 'paste',
    isEnabled: hasCell,
    run: () => paste(readClipboard(), true),
  },
];

export const relocateCommands: readonly Command[] = [
  {
    id: 'edit.moveTo',
    label: 'Move to…',
    shortcuts: ['CmdOrCtrl+D'],
    isEnabled: hasCell,
    run: () => relocateSelection('Move'),
  },
  {
    id: 'edit.copyTo',
    label: 'Copy to…',
    shortcuts: ['CmdOrCtrl+Shift+D'],
    isEnabled: hasCell,
    run: () => relocateSelection('Copy'),
  },
];

/**
 * A browser asks before a page may read the clipboard, except in the event that its own paste key
 * raises, which also brings copied files. Other paste events, as from the middle button, are ignored.
 */
export function listenForPasteKey(): void {
  let fallbackTimer: number | undefined;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!matchesShortcut(PASTE_KEY, event, environment.isMac)) return;
    if (isTyping() || isDialogOpen() || isWriting()) return;
    event.stopPropagation();
    fallbackTimer = window.setTimeout(() => {
      fallbackTimer = undefined;
      void runCommand(pasteCommand);
    }, PASTE_EVENT_WAIT_MS);
  };
  window.addEventListener('keydown', onKeyDown, true);
  window.addEventListener('paste', (event) => {
    if (fallbackTimer === undefined) return;
    clearTimeout(fallbackTimer);
    fallbackTimer = undefined;
    event.preventDefault();
    void runCommand({ ...pasteCommand, run: () => paste(contentOfEvent(event), false) });
  });
}
