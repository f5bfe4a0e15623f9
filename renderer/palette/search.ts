import type { Command, Menu } from '../commands/command';

export interface PaletteEntry {
  readonly command: Command;
  /** The menus that lead to it, outermost first. */
  readonly path: readonly string[];
}

export function entriesOf(menu: Menu, parents: readonly string[] = []): PaletteEntry[] {
  const path = [...parents, menu.label];
  return menu.sections
    .flat()
    .flatMap((entry) => ('sections' in entry ? entriesOf(entry, path) : { command: entry, path }));
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Lower is better; undefined is no match. */
function rankOf({ command, path }: PaletteEntry, typed: readonly string[]): number | undefined {
  const label = wordsOf(command.label);
  const all = [...label, ...wordsOf(path.join(' '))];
  const begin = (words: readonly string[]): boolean =>
    typed.every((part) => words.some((word) => word.startsWith(part)));
  const initials = label.map((word) => word[0]).join('');
  const rank = [
    label.join(' ') === typed.join(' '),
    label.join(' ').startsWith(typed.join(' ')),
    begin(label),
    begin(all),
    initials.startsWith(typed.join('')),
    typed.every((part) => all.join('').includes(part)),
  ].indexOf(true);
  return rank < 0 ? undefined : rank;
}

/** Best first, and in the given order among equals. */
export function searchEntries(entries: readonly PaletteEntry[], query: string): PaletteEntry[] {
  const typed = wordsOf(query);
  if (typed.length === 0)
    return entries.filter(({ command }) => command.label.includes(query.trim()));
  return entries
    .flatMap((entry) => {
      const rank = rankOf(entry, typed);
      return rank === undefined ? [] : { entry, rank };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry);
}
