import { type KeyboardEvent, type ReactNode, useId } from 'react';
import { MAX_ADVANCE_PX, MAX_KERNING_PX } from '../../core/document/spacing';
import { displayCharacter } from '../../core/unicode/code-point';
import { setAdvance, setKerning } from '../actions/spacing';
import type { Command } from '../commands/command';
import { fitAdvanceCommand, resetAdvanceCommand } from '../commands/spacing';
import { neighboursCommand, onionSkinCommand, referenceCommand } from '../commands/view';
import { MAX_NEIGHBOURS, onionSkinOf, pairOn, useContextOptions } from '../context/options';
import { commit, useFont } from '../state/project';
import { CommandButton } from '../ui/command-button';
import { WholeNumberInput } from '../ui/whole-number-input';

const SIDES = ['left', 'right'] as const;

function Toggle({ command, text }: { command: Command; text: string }): ReactNode {
  return <CommandButton command={command}>{text}</CommandButton>;
}

/** Hands the keys back to the shortcuts. */
function leaveField({ key, target }: KeyboardEvent): void {
  if (target instanceof HTMLInputElement && (key === 'Enter' || key === 'Escape')) target.blur();
}

export function SpacingControls({ codePoint }: { codePoint: number }): ReactNode {
  const font = useFont();
  const options = useContextOptions();
  const advanceId = useId();
  return (
    <div
      className="spacing-controls"
      role="group"
      aria-label="Spacing and context"
      onKeyDown={leaveField}
    >
      <label className="quiet-text" htmlFor={advanceId}>
        Advance
      </label>
      <WholeNumberInput
        id={advanceId}
        min={0}
        max={MAX_ADVANCE_PX}
        value={font.advance(codePoint)}
        onChange={(advance) => commit('Advance', [setAdvance(codePoint, advance)])}
      />
      <div className="row">
        <CommandButton command={fitAdvanceCommand} />
        <CommandButton command={resetAdvanceCommand} />
      </div>

      <Toggle command={neighboursCommand} text="Neighbours" />
      {SIDES.map((side) => (
        <input
          key={side}
          className="mono"
          aria-label={`Letters on the ${side}`}
          title={`Letters on the ${side}`}
          spellCheck={false}
          maxLength={MAX_NEIGHBOURS}
          placeholder={displayCharacter(codePoint)}
          value={options[`${side}Text`]}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) =>
            useContextOptions.setState({ [`${side}Text`]: target.value, showNeighbours: true })
          }
        />
      ))}

      {options.showNeighbours && <span className="quiet-text">Kerning</span>}
      {options.showNeighbours &&
        SIDES.map((side) => {
          const pair = pairOn(codePoint, side);
          return (
            <WholeNumberInput
              key={side}
              aria-label={`Kerning on the ${side}`}
              min={-MAX_KERNING_PX}
              max={MAX_KERNING_PX}
              value={font.kerning(pair.left, pair.right)}
              onChange={(amount) => commit('Kerning', [setKerning(pair, amount)])}
            />
          );
        })}

      <Toggle command={onionSkinCommand} text="Onion skin" />
      <input
        className="mono"
        aria-label="Onion skin letter"
        spellCheck={false}
        placeholder={displayCharacter(onionSkinOf(codePoint))}
        value={options.onionText}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) =>
          useContextOptions.setState({
            onionText: [...target.value].at(-1) ?? '',
            showOnionSkin: true,
          })
        }
      />
      <Toggle command={referenceCommand} text="Reference" />
    </div>
  );
}
