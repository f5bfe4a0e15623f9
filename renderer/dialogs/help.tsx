import type { ReactNode } from 'react';
import iconUrl from '../../assets/icon.svg';
import { commandsIn } from '../commands/command';
import { menus } from '../commands/menus';
import { environment } from '../state/environment';
import { shortcutText } from '../ui/command-button';
import { DialogFrame } from './frame';
import { showDialog } from './host';

type Row = readonly [action: string, keys: string | undefined];

const MOUSE_ROWS: readonly Row[] = [
  ['Draw', 'Left button'],
  ['Erase', 'Right button'],
  ['Constrain a shape', 'Shift'],
  ['Keyboard drawing: a pixel', 'Space'],
  ['Keyboard drawing: a stroke', 'Enter'],
  ['Cancel the stroke', 'Escape'],
  ['Zoom', 'Ctrl+wheel'],
  ['Pan', 'Wheel, middle button'],
];

function KeyList({ title, rows }: { title: string; rows: readonly Row[] }): ReactNode {
  return (
    <section>
      <h3 className="heading">{title}</h3>
      {rows
        .filter(([, keys]) => keys)
        .map(([action, keys]) => (
          <p key={action}>
            <span>{action}</span>
            <kbd>{keys}</kbd>
          </p>
        ))}
    </section>
  );
}

export async function showShortcuts(): Promise<void> {
  await showDialog((close) => (
    <DialogFrame title="Mouse and keys" className="wide" onCancel={close}>
      <div className="key-lists" tabIndex={0}>
        <KeyList title="Mouse" rows={MOUSE_ROWS} />
        {menus().map((menu) => (
          <KeyList
            key={menu.label}
            title={menu.label}
            rows={commandsIn(menu).map((command) => [command.label, shortcutText(command)])}
          />
        ))}
      </div>
    </DialogFrame>
  ));
}

export async function showAbout(): Promise<void> {
  await showDialog((close) => (
    <DialogFrame title={`Inkgrid ${environment.version}`} onCancel={close}>
      <div className="about">
        <img src={iconUrl} alt="" width={72} height={72} />
        <p>
          An editor for pixel fonts, under the MIT licence. Its bundled font, Inkgrid Mono, is
          model-drawn and under the SIL Open Font License.
        </p>
      </div>
    </DialogFrame>
  ));
}
