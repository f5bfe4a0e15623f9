import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Command, isEnabled, runCommand } from '../commands/command';
import { describeShortcut } from '../commands/shortcut';
import { environment } from '../state/environment';
import { useLive } from '../state/live';

interface Props {
  readonly command: Command;
  readonly icon?: LucideIcon;
  readonly className?: string;
  /** Without children, the button is the command's icon. */
  readonly children?: ReactNode;
}

export function shortcutText({ shortcuts }: Command): string | undefined {
  return shortcuts?.[0] && describeShortcut(shortcuts[0], environment.isMac);
}

export function CommandButton({ command, icon, className, children }: Props): ReactNode {
  const label = useLive(() => command.label);
  const enabled = useLive(() => isEnabled(command));
  const checked = useLive(() => command.isChecked?.());
  const shortcut = shortcutText(command);
  const Icon = icon ?? command.icon;
  return (
    <button
      type="button"
      className={className ?? (children ? undefined : 'icon')}
      title={shortcut ? `${label} (${shortcut})` : label}
      aria-label={children ? undefined : label}
      aria-pressed={checked}
      disabled={!enabled}
      onClick={() => void runCommand(command)}
    >
      {children ?? (Icon && <Icon aria-hidden />)}
    </button>
  );
}
