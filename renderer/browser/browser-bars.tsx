import { ListFilter, X } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { MARKERS } from '../../core/sheets/sheet';
import { countOf } from '../../core/words';
import { filterMenu } from '../commands/go';
import { addSheetCommand, blocksCommand, missingCharactersCommand } from '../commands/sheet';
import { useFont } from '../state/project';
import { selectedCount, useSelection } from '../state/selection';
import { CommandButton } from '../ui/command-button';
import { showPopupMenu } from '../ui/command-menu';
import { FILTER_LABELS, type Filter, setFilter, useFilter } from './filter';
import { SearchField } from './search-field';

function FilterSummary({ filter }: { filter: Filter }): ReactNode {
  const wanted = MARKERS.findIndex((marker) => marker === filter);
  let count = 0;
  for (const { markers } of useFont().sheets)
    for (let index = 0; index < markers.length; index++) if (markers[index] === wanted) count++;
  return (
    <div className="filter-summary">
      <span className="spacer ellipsis" role="status">
        {FILTER_LABELS[filter]}: {countOf(count, 'cell')}
      </span>
      <button
        type="button"
        className="icon"
        aria-label="Show all cells"
        title="Show all cells"
        onClick={() => setFilter('all')}
      >
        <X aria-hidden />
      </button>
    </div>
  );
}

export function BrowserBars(): ReactNode {
  const filter = useFilter((state) => state.filter);
  const count = useSelection(selectedCount);
  const openFilters = (event: MouseEvent): void => {
    const { left, bottom } = event.currentTarget.getBoundingClientRect();
    showPopupMenu(filterMenu, { x: left, y: bottom });
  };
  return (
    <>
      <div className="bar">
        <h2 className="heading">Sheets</h2>
        <span className="selection-count quiet-text ellipsis spacer" aria-live="polite">
          {count > 1 && `${countOf(count, 'cell')} selected`}
        </span>
        <CommandButton command={missingCharactersCommand} />
        <CommandButton command={blocksCommand} />
        <CommandButton command={addSheetCommand} />
      </div>
      <div className="bar search-bar">
        <SearchField />
        <button
          type="button"
          className="icon"
          aria-label={filterMenu.label}
          title={filterMenu.label}
          aria-haspopup="menu"
          onClick={openFilters}
        >
          <ListFilter aria-hidden />
        </button>
      </div>
      {filter !== 'all' && <FilterSummary filter={filter} />}
    </>
  );
}
