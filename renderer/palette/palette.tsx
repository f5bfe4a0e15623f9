import './palette.css';
import { Check, Search } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { Dialog } from 'react-aria-components';
import { type Command, isEnabled, runCommand } from '../commands/command';
import { menus } from '../commands/menus';
import { type Close, showDialog } from '../dialogs/host';
import { shortcutText } from '../ui/command-button';
import { type PaletteEntry, entriesOf, searchEntries } from './search';

const PAGE_ROWS = 10;
const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE_ROWS,
  PageUp: -PAGE_ROWS,
};

/** Command ids, the latest last. */
const recentIds: string[] = [];

interface Props {
  readonly entries: readonly PaletteEntry[];
  readonly close: Close<Command>;
}

function Palette({ entries, close }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const [activeIndex, setActiveIndex] = useState(0);
  const list = useRef<HTMLDivElement>(null);
  const found = searchEntries(entries, query);
  const choose = (entry?: PaletteEntry): void => {
    if (entry && isEnabled(entry.command)) close(entry.command);
  };

  useEffect(() => {
    list.current?.children[activeIndex]?.scrollIntoView({ block: 'nearest' });
  }, [activeIndex, query]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (event.nativeEvent.isComposing || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (!step) return choose(found[activeIndex]);
    const next = activeIndex + step;
    const wrapped = Math.abs(step) === 1 ? (next + found.length) % (found.length || 1) : next;
    setActiveIndex(Math.max(0, Math.min(found.length - 1, wrapped)));
  };

  return (
    <Dialog className="dialog palette" aria-label="Command palette">
      <label className="palette-search">
        <Search aria-hidden />
        <input
          role="combobox"
          aria-label="Command"
          aria-autocomplete="list"
          aria-expanded={found.length > 0}
          aria-controls="palette-list"
          aria-activedescendant={found.length > 0 ? `palette-${activeIndex}` : undefined}
          placeholder="Type a command"
          autoFocus
          autoComplete="off"
          spellCheck={false}
          value={query}
          onChange={(event) => {
            setQuery(event.target.value);
            setActiveIndex(0);
          }}
          onKeyDown={onKeyDown}
        />
      </label>
      <div
        ref={list}
        id="palette-list"
        role="listbox"
        aria-label="Commands"
        hidden={found.length === 0}
        // The focus stays in the field.
        onMouseDown={(event) => event.preventDefault()}
      >
        {found.map((entry, index) => {
          const { command, path } = entry;
          const checked = command.isChecked?.();
          return (
            <div
              key={command.id}
              id={`palette-${index}`}
              role="option"
              aria-selected={index === activeIndex}
              aria-checked={checked}
              aria-disabled={!isEnabled(command)}
              onPointerMove={() => setActiveIndex(index)}
              onClick={() => choose(entry)}
            >
              <span className="menu-tick">{checked ? <Check aria-hidden /> : null}</span>
              <span className="ellipsis">{command.label}</span>
              <span className="ellipsis spacer quiet-text">{path.join(' › ')}</span>
              <kbd>{shortcutText(command)}</kbd>
            </div>
          );
        })}
      </div>
      <p role="status" className="quiet-text">
        {found.length === 0 && 'No command matches.'}
      </p>
    </Dialog>
  );
}

export const paletteCommand: Command = {
  id: 'help.palette',
  label: 'Command Palette…',
  shortcuts: ['CmdOrCtrl+K', 'CmdOrCtrl+Shift+P'],
  async run() {
    const weight = ({ command }: PaletteEntry): number =>
      isEnabled(command) ? recentIds.lastIndexOf(command.id) : -2;
    const entries = menus()
      .flatMap((menu) => entriesOf(menu))
      .filter(({ command }) => command !== paletteCommand)
      .sort((a, b) => weight(b) - weight(a));
    const command = await showDialog<Command>((close) => (
      <Palette entries={entries} close={close} />
    ));
    if (!command) return;
    recentIds.push(command.id);
    await runCommand(command);
  },
};
