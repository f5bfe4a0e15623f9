import './menu.css';
import { Check, ChevronRight } from 'lucide-react';
import { Fragment, type ReactNode, useDeferredValue, useRef } from 'react';
import {
  Menu as AriaMenu,
  MenuItem,
  MenuSection,
  Popover,
  Separator,
  SubmenuTrigger,
} from 'react-aria-components';
import type { Point } from '../../core/bitmap';
import { type Command, type Menu, isEnabled, runCommand } from '../commands/command';
import { createStore } from '../state/live';
import { shortcutText } from './command-button';

interface MenuProps {
  readonly menu: Menu;
  readonly onDone: () => void;
  /** Starts on the first item, as a menu opened by key should. */
  readonly focusesFirst?: boolean;
}

function commandItem(command: Command, onDone: () => void): ReactNode {
  const checked = command.isChecked?.();
  const item = (
    <MenuItem
      key={command.id}
      id={command.id}
      className="menu-item"
      aria-label={command.label}
      textValue={command.label}
      isDisabled={!isEnabled(command)}
      onAction={() => {
        onDone();
        void runCommand(command);
      }}
    >
      <span className="menu-tick">{checked && <Check aria-hidden />}</span>
      <span className="ellipsis spacer">{command.label}</span>
      <kbd data-keys={shortcutText(command)} />
    </MenuItem>
  );
  if (checked === undefined) return item;
  return (
    <MenuSection
      key={command.id}
      aria-label={command.label}
      selectionMode="multiple"
      selectedKeys={checked ? [command.id] : []}
    >
      {item}
    </MenuSection>
  );
}

function submenuItem(menu: Menu, onDone: () => void): ReactNode {
  return (
    <SubmenuTrigger key={menu.label} delay={100}>
      <MenuItem className="menu-item" textValue={menu.label}>
        <span className="menu-tick" />
        <span className="spacer">{menu.label}</span>
        <ChevronRight aria-hidden />
      </MenuItem>
      <Popover className="popover" offset={0} crossOffset={-5}>
        <AriaMenu className="menu">{menuItems({ menu, onDone })}</AriaMenu>
      </Popover>
    </SubmenuTrigger>
  );
}

function menuItems({ menu, onDone }: MenuProps): ReactNode {
  return menu.sections
    .filter((section) => section.length > 0)
    .map((section, index) => (
      <Fragment key={index}>
        {index > 0 && <Separator className="menu-separator" />}
        {section.map((entry) =>
          'sections' in entry ? submenuItem(entry, onDone) : commandItem(entry, onDone),
        )}
      </Fragment>
    ));
}

export function CommandMenu(props: MenuProps): ReactNode {
  return (
    <AriaMenu
      className="menu"
      aria-label={props.menu.label}
      autoFocus={props.focusesFirst ? 'first' : true}
      shouldFocusWrap
      escapeKeyBehavior="none"
    >
      {menuItems(props)}
    </AriaMenu>
  );
}

const usePopupMenu = createStore<{ popup: { menu: Menu; at: Point } | null }>({ popup: null });

/** Opens a menu at a point of the window. */
export function showPopupMenu(menu: Menu, at: Point): void {
  usePopupMenu.setState({ popup: { menu, at } });
}

export function PopupMenuHost(): ReactNode {
  const wanted = usePopupMenu((state) => state.popup);
  // It opens in short tasks of its own, after the click's, and closes at once.
  const popup = useDeferredValue(wanted) === wanted ? wanted : null;
  const anchor = useRef<HTMLDivElement>(null);
  const close = (): void => usePopupMenu.setState({ popup: null });
  return (
    <>
      <div ref={anchor} className="popup-anchor" style={{ left: popup?.at.x, top: popup?.at.y }} />
      {popup && (
        <Popover
          className="popover"
          aria-label={popup.menu.label}
          triggerRef={anchor}
          isOpen
          onOpenChange={close}
          placement="bottom start"
          offset={2}
        >
          <CommandMenu menu={popup.menu} onDone={close} />
        </Popover>
      )}
    </>
  );
}
