import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useRef,
  useState,
} from 'react';
import { Popover } from 'react-aria-components';
import { menus } from '../commands/menus';
import { CommandMenu } from '../ui/command-menu';

/** The browser shell's menu bar. The desktop shows the same table as a native menu. */
export function MenuBar(): ReactNode {
  const [openIndex, setOpenIndex] = useState<number | null>(null);
  const bar = useRef<HTMLDivElement>(null);
  const trigger = useRef<Element>(null);
  const table = menus();
  const close = (): void => setOpenIndex(null);

  const titleAt = (index: number): HTMLElement => bar.current?.children[index] as HTMLElement;
  const open = (index: number): void => {
    trigger.current = titleAt(index);
    setOpenIndex(index);
  };

  useEffect(() => {
    if (openIndex === null) return;
    const closeIfOutside = ({ target }: Event): void => {
      if (!(target as Element).closest('.popover, .menu-bar')) setOpenIndex(null);
    };
    window.addEventListener('pointerdown', closeIfOutside, true);
    return () => window.removeEventListener('pointerdown', closeIfOutside, true);
  }, [openIndex]);

  const onKeyDown = (event: KeyboardEvent, index: number): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) {
      const next = (index + step + table.length) % table.length;
      if (openIndex === null) titleAt(next).focus();
      else open(next);
    } else if (openIndex === null && /^(ArrowDown|Enter| )$/.test(event.key)) {
      open(index);
    } else {
      return;
    }
    event.preventDefault();
  };
  const onPointerDown = (event: PointerEvent, index: number): void => {
    // The focus stays where it was, and returns there when the menu closes.
    event.preventDefault();
    if (index === openIndex) close();
    else open(index);
  };

  return (
    <nav aria-label="Menus">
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
          <div onKeyDown={(event) => onKeyDown(event, openIndex)}>
            <CommandMenu menu={table[openIndex]} onDone={close} />
          </div>
        </Popover>
      )}
    </nav>
  );
}
