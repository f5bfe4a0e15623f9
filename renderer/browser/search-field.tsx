import { Plus, Search } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { standingOf } from '../../core/document/coverage';
import { displayCharacter, formatCodePoint } from '../../core/unicode/code-point';
import { parseQuery } from '../../core/unicode/query';
import { describeStanding, goToCodePoint } from '../actions/finding';
import { reportFailure } from '../state/notices';
import { currentFont } from '../state/project';
import { type FoundGlyph, findGlyphs, prepareSearch } from './find-glyphs';
import { moveInList } from './list-keys';
import { SEARCH_FIELD_ID, focusGrid } from './navigation';

const LIST_ID = 'glyph-search-results';
const optionId = (index: number): string => `${LIST_ID}-${index}`;

/** Finding a system font for a character is slow, so each few results get a frame of their own. */
const RESULTS_PER_FRAME = 2;

function Result({ codePoint, name, index }: FoundGlyph & { index: number }): ReactNode {
  const standing = standingOf(currentFont(), codePoint);
  const [shownCodePoint, setShownCodePoint] = useState<number>();
  useEffect(() => {
    // Counted in frames, since timers bunch up behind a slow one.
    let framesLeft = Math.floor(index / RESULTS_PER_FRAME);
    let frame = requestAnimationFrame(function countDown() {
      if (framesLeft-- > 0) frame = requestAnimationFrame(countDown);
      else setShownCodePoint(codePoint);
    });
    return () => cancelAnimationFrame(frame);
  }, [codePoint, index]);
  return (
    <>
      <span className="found-character mono" aria-hidden>
        {shownCodePoint === codePoint && displayCharacter(codePoint)}
      </span>
      <span className="found-text">
        <span className="found-name">{name.toLowerCase()}</span>
        <span className="quiet-text ellipsis">
          {formatCodePoint(codePoint)}
          {standing !== 'glyph' && ` · ${describeStanding(standing)}`}
        </span>
      </span>
      {standing === 'absent' && (
        <span className="found-offer">
          <Plus aria-hidden /> Add
        </span>
      )}
    </>
  );
}

export function SearchField(): ReactNode {
  const [text, setText] = useState('');
  const [results, setResults] = useState<readonly FoundGlyph[] | null>(null);
  const [activeIndex, setActiveIndex] = useState(0);
  /** The search still out, if any. Its answer alone counts. */
  const pending = useRef<{ isChosen: boolean } | null>(null);

  const reset = (): void => {
    pending.current = null;
    setText('');
    setResults(null);
  };
  const choose = ({ codePoint }: Pick<FoundGlyph, 'codePoint'>): void => {
    goToCodePoint(codePoint);
    focusGrid();
  };
  const search = async (typed: string): Promise<void> => {
    if (typed === '') return reset();
    setText(typed);
    const mine = (pending.current = { isChosen: false });
    const found = await findGlyphs(typed);
    if (pending.current !== mine) return;
    pending.current = null;
    // At once, or an Enter just after the answer would act on the results before it.
    flushSync(() => {
      setResults(found);
      setActiveIndex(0);
    });
    // An Enter that came before the answer may go to a cell, but never adds one unseen.
    if (mine.isChosen && found.length > 0 && currentFont().addressOf(found[0].codePoint))
      choose(found[0]);
  };
  /** A typed character needs no answer, so the next stroke cannot land on the glyph before it. */
  const chooseEarly = (search: { isChosen: boolean }): void => {
    const codePoint = parseQuery(text).literal.at(0);
    if (codePoint !== undefined && currentFont().addressOf(codePoint)) choose({ codePoint });
    else search.isChosen = true;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') focusGrid();
    else if (event.key !== 'Enter')
      moveInList(event, activeIndex, results?.length ?? 0, setActiveIndex);
    else if (pending.current) chooseEarly(pending.current);
    else if (results?.[activeIndex]) choose(results[activeIndex]);
    // The focus may have left the field, and the key must not act there as well.
    if (event.key === 'Escape' || event.key === 'Enter') event.preventDefault();
  };
  useEffect(() => {
    document.getElementById(optionId(activeIndex))?.scrollIntoView({ block: 'nearest' });
  }, [activeIndex, results]);

  const isOpen = results !== null && results.length > 0;
  return (
    <div className="glyph-search">
      <Search aria-hidden />
      <input
        id={SEARCH_FIELD_ID}
        role="combobox"
        aria-label="Go to glyph"
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={isOpen ? LIST_ID : undefined}
        aria-activedescendant={isOpen ? optionId(activeIndex) : undefined}
        placeholder="Go to é, U+00E9 or a name"
        autoComplete="off"
        spellCheck={false}
        value={text}
        onChange={(event) => void search(event.target.value).catch(reportFailure)}
        onKeyDown={onKeyDown}
        onFocus={() => void prepareSearch().catch(reportFailure)}
        onBlur={reset}
      />
      {isOpen && (
        <div
          id={LIST_ID}
          className="list search-results"
          role="listbox"
          aria-label="Matching characters"
          onMouseDown={(event) => event.preventDefault()}
        >
          {results.map((result, index) => (
            <div
              key={index}
              id={optionId(index)}
              role="option"
              aria-selected={index === activeIndex}
              onClick={() => choose(result)}
            >
              <Result {...result} index={index} />
            </div>
          ))}
        </div>
      )}
      {results?.length === 0 && (
        <p className="list search-results empty quiet-text" role="status">
          No character matches.
        </p>
      )}
    </div>
  );
}
