import './finding.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { type BlockCoverage, measureCoverage } from '../../core/document/coverage';
import { runSliced } from '../../core/run-sliced';
import { formatCodePoint, toHex } from '../../core/unicode/code-point';
import { parseQuery } from '../../core/unicode/query';
import { countOf } from '../../core/words';
import { addBlock, goToBlock } from '../actions/finding';
import { moveInList } from '../browser/list-keys';
import { currentFont } from '../state/project';
import { DialogFrame } from './frame';
import { type Close, showDialog } from './host';

const ROW_HEIGHT_PX = 30;
const LIST_ID = 'unicode-blocks';
/** What one undo step may hold, in the window and in the backend alike. */
const MAX_ADDED_PIXELS = 64e6;

function matching(coverages: readonly BlockCoverage[], text: string): BlockCoverage[] {
  const words = text.toLowerCase().split(/\s+/);
  const { literal } = parseQuery(text.trim());
  return coverages.filter(
    ({ block: { name, first, last } }) =>
      // One ASCII letter is the start of a name, not a request for Basic Latin.
      (literal.length > 0 &&
        !/^\s*[a-z]\s*$/i.test(text) &&
        literal.some((each) => first <= each && each <= last)) ||
      words.every((word) => name.toLowerCase().includes(word)),
  );
}

function BlockRow({ block, characterCount, glyphCount, toDoCount }: BlockCoverage): ReactNode {
  // Any glyph at all shows, however large the block.
  const share = (count: number): string =>
    count === 0 ? '0' : `max(2px, ${(100 * count) / characterCount}%)`;
  return (
    <>
      <span className="block-range mono quiet-text">
        {toHex(block.first)}–{toHex(block.last)}
      </span>
      <span className="ellipsis spacer">{block.name}</span>
      <span className="coverage-bar" aria-hidden>
        <span className="drawn" style={{ width: share(glyphCount) }} />
        <span className="to-do" style={{ width: share(toDoCount) }} />
      </span>
      <span className={glyphCount > 0 ? 'block-count' : 'block-count quiet-text'}>
        {glyphCount.toLocaleString('en')} of {characterCount.toLocaleString('en')}
      </span>
    </>
  );
}

function describe({ block, glyphCount, toDoCount, absentCount }: BlockCoverage): string {
  const room =
    absentCount > 0 ? `${countOf(absentCount, 'cell')} to add` : 'every cell is in the font';
  return `${block.name}, from ${formatCodePoint(block.first)}: ${countOf(glyphCount, 'glyph')}, ${countOf(toDoCount, 'to do', 'to do')}, ${room}.`;
}

function objectionTo({ absentCount }: BlockCoverage): string | undefined {
  const { width, height } = currentFont().info.cellSize;
  return absentCount * width * height > MAX_ADDED_PIXELS
    ? 'Too large to add whole at this cell size.'
    : undefined;
}

function BlocksDialog({ close }: { close: Close<() => void> }): ReactNode {
  const [coverages, setCoverages] = useState<readonly BlockCoverage[] | null>(null);
  const [text, setText] = useState('');
  const [onlyUsed, setOnlyUsed] = useState(false);
  const [activeIndex, setActiveIndex] = useState(0);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
    void runSliced(measureCoverage(currentFont()), pause).then(setCoverages);
  }, []);

  const shown = matching(coverages ?? [], text).filter(
    ({ glyphCount, toDoCount }) => !onlyUsed || glyphCount + toDoCount > 0,
  );
  const virtualizer = useVirtualizer({
    count: shown.length,
    getScrollElement: () => list.current,
    estimateSize: () => ROW_HEIGHT_PX,
  });
  const activate = (index: number): void => {
    setActiveIndex(index);
    virtualizer.scrollToIndex(index);
  };
  const active = shown.at(activeIndex);
  const items = virtualizer.getVirtualItems();
  const activeId = items.some(({ index }) => index === activeIndex)
    ? `${LIST_ID}-${activeIndex}`
    : undefined;
  const canAdd = active !== undefined && active.absentCount > 0;
  const hasCells = active && active.absentCount <= active.block.last - active.block.first;
  const go = (): void => active && close(() => goToBlock(active.block));
  const add = (): void => active && close(() => addBlock(active.block));
  let objection = active && objectionTo(active);
  if (!active && coverages) objection = 'No block matches.';

  return (
    <DialogFrame
      title="Unicode blocks"
      className="blocks-dialog"
      submitLabel={canAdd || !active ? 'Add as Sheet' : 'Go to Block'}
      onSubmit={canAdd ? add : go}
      onCancel={close}
      objection={objection}
      otherButtons={
        canAdd &&
        hasCells && (
          <button type="button" onClick={go}>
            Go to Block
          </button>
        )
      }
    >
      <div className="row">
        <input
          className="spacer"
          role="combobox"
          aria-label="Find a block"
          aria-expanded
          aria-controls={LIST_ID}
          aria-activedescendant={activeId}
          placeholder="A block's name, a character or U+0400"
          autoFocus
          spellCheck={false}
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            activate(0);
          }}
          onKeyDown={(event) => moveInList(event, activeIndex, shown.length, activate)}
        />
        <label className="row">
          <input
            type="checkbox"
            checked={onlyUsed}
            onChange={(event) => {
              setOnlyUsed(event.target.checked);
              activate(0);
            }}
          />
          Only blocks in use
        </label>
      </div>
      <div
        ref={list}
        id={LIST_ID}
        className="list block-list"
        role="listbox"
        aria-label="Blocks"
        aria-busy={!coverages}
        aria-activedescendant={activeId}
        tabIndex={0}
        onKeyDown={(event) => {
          if (event.key === 'Enter') event.currentTarget.closest('form')?.requestSubmit();
          moveInList(event, activeIndex, shown.length, activate);
        }}
      >
        <div style={{ height: virtualizer.getTotalSize() }}>
          {items.map(({ index, start, size }) => (
            <div
              key={index}
              id={`${LIST_ID}-${index}`}
              role="option"
              aria-selected={index === activeIndex}
              aria-posinset={index + 1}
              aria-setsize={shown.length}
              style={{ top: start, height: size }}
              onClick={() => setActiveIndex(index)}
            >
              <BlockRow {...shown[index]} />
            </div>
          ))}
        </div>
      </div>
      <p className="quiet-text block-summary" role="status">
        {coverages ? active && describe(active) : 'Counting glyphs…'}
      </p>
    </DialogFrame>
  );
}

export async function showBlocks(): Promise<void> {
  const action = await showDialog<() => void>((close) => <BlocksDialog close={close} />);
  action?.();
}
