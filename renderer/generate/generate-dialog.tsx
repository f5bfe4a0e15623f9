import './generate.css';
import { type ReactNode, useMemo, useState } from 'react';
import {
  type CharacterSet,
  type Generated,
  type GlyphGenerator,
  codePointsOf,
} from '../../core/generate/generators';
import { type Outcome, type Proposal, outcomeOf } from '../../core/generate/proposal';
import { countOf } from '../../core/words';
import { goToCodePoint } from '../actions/finding';
import { DialogFrame } from '../dialogs/frame';
import type { Close } from '../dialogs/host';
import { currentFont } from '../state/project';
import { selectedAddresses } from '../state/selection';
import { ProposalGroup } from './proposal-group';

export interface Generation {
  readonly title: string;
  readonly explanation: string;
  readonly sets: readonly CharacterSet[];
  readonly initialSets: readonly CharacterSet[];
  readonly generate: GlyphGenerator;
}

const SELECTED_CELLS = 'Selected cells';
const MAX_LACKING_PARTS = 8;
const MAX_LACKING_LETTERS = 12;

/** The code points on offer by name, and the names that are ticked at first. */
function scopesOf({ sets, initialSets, generate }: Generation): [Map<string, number[]>, string[]] {
  const scopes = new Map(sets.map((set) => [set.name, codePointsOf(set)]));
  const selected = selectedAddresses().map(({ codePoint }) => codePoint);
  const { proposals, lacking } = generate(currentFont(), selected);
  const isOfUse = proposals.length + lacking.length > 0;
  if (isOfUse) scopes.set(SELECTED_CELLS, selected);
  // One cell is always selected, so that alone says nothing of what is wanted.
  const isMeant = isOfUse && selected.length > 1;
  return [scopes, isMeant ? [SELECTED_CELLS] : initialSets.map(({ name }) => name)];
}

interface LackingProps extends Pick<Generated, 'lacking'> {
  readonly onPick: (character: string) => void;
}

function LackingParts({ lacking, onPick }: LackingProps): ReactNode {
  if (lacking.length === 0) return null;
  const parts = lacking.toSorted((a, b) => b.codePoints.length - a.codePoints.length);
  const untold = parts.length - MAX_LACKING_PARTS;
  return (
    <section className="lacking-parts">
      <h3 className="heading">Draw these first</h3>
      <p className="quiet-text">Draw a mark once, on its own or on any letter that has it.</p>
      <ul>
        {parts.slice(0, MAX_LACKING_PARTS).map(({ name, character, codePoints }) => (
          <li key={name} className="row">
            <button type="button" onClick={() => onPick(character)}>
              Draw {name}
            </button>{' '}
            for {String.fromCodePoint(...codePoints.slice(0, MAX_LACKING_LETTERS))}
            {codePoints.length > MAX_LACKING_LETTERS && '…'}
          </li>
        ))}
        {untold > 0 && <li className="quiet-text">and {untold} more</li>}
      </ul>
    </section>
  );
}

interface Props {
  readonly generation: Generation;
  readonly close: Close<readonly Proposal[]>;
}

export function GenerateDialog({ generation, close }: Props): ReactNode {
  const [[scopes, initialNames]] = useState(() => scopesOf(generation));
  const [names, setNames] = useState(initialNames);
  /** What the designer has said of single glyphs. */
  const [choices, setChoices] = useState<ReadonlyMap<number, boolean>>(new Map());

  const { fresh, taken, sameCount, lacking } = useMemo(() => {
    const font = currentFont();
    const codePoints = [...new Set(names.flatMap((name) => scopes.get(name) ?? []))];
    codePoints.sort((a, b) => a - b);
    const { proposals, lacking } = generation.generate(font, codePoints);
    const having = (...outcomes: Outcome[]): Proposal[] =>
      proposals.filter((proposal) => outcomes.includes(outcomeOf(font, proposal)));
    return {
      fresh: having('adds'),
      taken: having('replaces', 'overridesMarker'),
      sameCount: having('changesNothing').length,
      lacking,
    };
  }, [generation, names, scopes]);

  const chosen = [
    ...fresh.filter(({ codePoint }) => choices.get(codePoint) ?? true),
    ...taken.filter(({ codePoint }) => choices.get(codePoint) ?? false),
  ];
  const chosenCodePoints = new Set(chosen.map(({ codePoint }) => codePoint));
  const replacedCount = taken.filter(({ codePoint }) => chosenCodePoints.has(codePoint)).length;
  const addedCount = chosen.length - replacedCount;
  const choose = (codePoints: readonly number[], isChosen: boolean): void =>
    setChoices((old) => new Map([...old, ...codePoints.map((each) => [each, isChosen] as const)]));

  const goToDraw = (character: string): void => {
    close();
    goToCodePoint(character.codePointAt(0) ?? 0);
  };

  let submitLabel = `Add ${countOf(addedCount, 'glyph')}`;
  if (replacedCount > 0) {
    const replaced = countOf(replacedCount, 'glyph');
    submitLabel = addedCount > 0 ? `Add ${addedCount}, replace ${replaced}` : `Replace ${replaced}`;
  }

  return (
    <DialogFrame
      title={generation.title}
      className="wide generate-dialog"
      submitLabel={chosen.length > 0 ? submitLabel : undefined}
      focusSubmit={choices.size === 0 && names === initialNames}
      onSubmit={() => close(chosen)}
      onCancel={close}
    >
      <p className="quiet-text">{generation.explanation} Click a glyph to take it or leave it.</p>
      <div className="generate-scopes" role="group" aria-label="Characters">
        {[...scopes.keys()].map((name) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={names.includes(name)}
              onChange={({ target }) =>
                setNames(target.checked ? [...names, name] : names.filter((n) => n !== name))
              }
            />
            {name}
          </label>
        ))}
      </div>
      <div className="generate-results" role="region" aria-label="Result" tabIndex={0}>
        <ProposalGroup title="New" proposals={fresh} chosen={chosenCodePoints} choose={choose} />
        <ProposalGroup
          title="Replace what the font has"
          proposals={taken}
          chosen={chosenCodePoints}
          choose={choose}
          showsPresent
        />
        <LackingParts lacking={lacking} onPick={goToDraw} />
        {sameCount > 0 && (
          <p className="quiet-text">
            The font already has {countOf(sameCount, 'glyph')} exactly as generated.
          </p>
        )}
        {names.length === 0 && <p className="quiet-text">Tick the characters to generate.</p>}
      </div>
    </DialogFrame>
  );
}
