import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useCallback,
  useEffect,
  useRef,
  useState,
} from 'react';
import { Popover } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { menus } from '../commands/menus';
import { matchesShortcut } from '../commands/shortcut';
import { isDialogOpen } from '../dialogs/host';
import { CommandMenu } from '../ui/command-menu';

/** The browser shell's menu bar. The desktop shows the same table as a native menu. */
export function MenuBar(): ReactNode {
  const [openIndex, setOpenIndex] = useState<number | null>(null);
  const bar = useRef<HTMLDivElement>(null);
  const trigger = useRef<Element>(null);
  /** What had the focus before F10. */
  const returnTo = useRef<HTMLElement>(null);
  const [isOpenedByKey, setIsOpenedByKey] = useState(false);
  const table = menus();

  const titleAt = (index: number): HTMLElement => bar.current?.children[index] as HTMLElement;
  const open = (index: number, isByKey = false): void => {
    setIsOpenedByKey(isByKey);
    trigger.current = titleAt(index);
    setOpenIndex(index);
  };

  const leave = useCallback((): void => {
    const previous = returnTo.current;
    returnTo.current = null;
    // An open menu would answer the loss of focus by taking it to its title.
    flushSync(() => setOpenIndex(null));
    if (previous && previous !== document.body) previous.focus();
    else if (previous || bar.current?.contains(document.activeElement))
      (document.activeElement as HTMLElement).blur();
  }, []);

  useEffect(() => {
    const toggleOnF10 = (event: globalThis.KeyboardEvent): void => {
      if (!matchesShortcut('F10', event, false) || isDialogOpen()) return;
      event.preventDefault();
      const focused = document.activeElement as HTMLElement;
      if (focused.closest('.menu-bar, .menu-bar-menu')) return leave();
      if (focused.closest('[role=menu]')) return;
      returnTo.current = focused;
      titleAt(0).focus();
    };
    window.addEventListener('keydown', toggleOnF10, true);
    return () => window.removeEventListener('keydown', toggleOnF10, true);
  }, [leave]);

  const onKeyDown = (event: KeyboardEvent, index: number): void => {
    const { key } = event;
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    const isLetter = /^[a-z]$/i.test(key) && !event.ctrlKey && !event.metaKey && !event.altKey;
    if (step) {
      const next = (index + step + table.length) % table.length;
      if (openIndex === null) titleAt(next).focus();
      else open(next, true);
    } else if (openIndex !== null) {
      return;
    } else if (/^(ArrowDown|ArrowUp|Enter| )$/.test(key)) {
      open(index, true);
    } else if (key === 'Home' || key === 'End') {
      titleAt(key === 'Home' ? 0 : table.length - 1).focus();
    } else if (key === 'Escape') {
      leave();
    } else if (isLetter) {
      const order = table.map((_, count) => (index + count + 1) % table.length);
      titleAt(order.find((at) => table[at].label[0] === key.toUpperCase()) ?? index).focus();
    } else {
      return;
    }
    event.preventDefault();
  };
  const close = (): void => {
    if (isOpenedByKey && openIndex !== null) titleAt(openIndex).focus();
    setOpenIndex(null);
  };
  const onPointerDown = (event: PointerEvent, index: number): void => {
    // The focus stays where it was, and returns there when the menu closes.
    event.preventDefault();
    if (index === openIndex) return leave();
    if (!document.activeElement?.closest('.menu-bar, [role=menu]'))
      returnTo.current = document.activeElement as HTMLElement;
    open(index);
  };
  const dismiss = (event: PointerEvent): void => {
    event.preventDefault();
    leave();
  };

  return (
    <nav aria-label="Menus">
      {openIndex !== null && <div className="menu-backdrop" onPointerDown={dismiss} />}
      <div ref={bar} className="menu-bar" role="menubar">
        {table.map(({ label }, index) => (
          <div
            key={label}
            role="menuitem"
            tabIndex={index === 0 ? 0 : -1}
            aria-haspopup="menu"
            aria-expanded={index === openIndex}
            onPointerDown={(event) => onPointerDown(event, index)}
            onPointerEnter={() => openIndex !== null && open(index)}
            onKeyDown={(event) => onKeyDown(event, index)}
          >
            {label}
          </div>
        ))}
      </div>
      {openIndex !== null && (
        <Popover
          key={openIndex}
          className="popover"
          triggerRef={trigger}
          isOpen
          isNonModal
          onOpenChange={close}
          placement="bottom start"
          offset={2}
        >
          <nav
            className="menu-bar-menu"
            aria-label={table[openIndex].label}
            onKeyDown={(event) => onKeyDown(event, openIndex)}
          >
            <CommandMenu menu={table[openIndex]} onDone={leave} focusesFirst={isOpenedByKey} />
          </nav>
        </Popover>
      )}
    </nav>
  );
}
