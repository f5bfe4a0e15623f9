import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Gesture } from '../../core/document/history';
import { MAX_KERNING_PX, kerningPairs, pairKey } from '../../core/document/spacing';
import { codePointsOf } from '../../core/text/pen-positions';
import { displayCharacter, formatCodePoint } from '../../core/unicode/code-point';
import { countOf } from '../../core/words';
import { currentCharacter, setKerning } from '../actions/spacing';
import { type Pair, pairOn } from '../context/options';
import { useFont, useProject } from '../state/project';
import { WholeNumberInput } from '../ui/whole-number-input';
import { DialogFrame, Field } from './frame';
import { GlyphStrip, stampsOfText } from './glyph-strip';
import { type Close, showDialog } from './host';

const PAGE_SIZE = 100;

function nameOf({ left, right }: Pair): string {
  return [left, right].map((each) => displayCharacter(each) || formatCodePoint(each)).join(' ');
}

function textOf({ left, right }: Pair): string {
  return String.fromCodePoint(left, right);
}

function KerningDialog({ gesture, close }: { gesture: Gesture; close: Close<true> }): ReactNode {
  const font = useFont();
  const [text, setText] = useState(() => {
    const codePoint = currentCharacter();
    return codePoint === undefined ? '' : textOf(pairOn(codePoint, 'right'));
  });
  const [shownCount, setShownCount] = useState(PAGE_SIZE);
  const typed = codePointsOf(text);
  const pair = typed.length === 2 ? { left: typed[0], right: typed[1] } : undefined;
  const lacking = typed.find((codePoint) => !font.glyphBitmap(codePoint));
  const listed = kerningPairs(font.spacing).filter(
    ({ left, right }) => typed.length !== 1 || left === typed[0] || right === typed[0],
  );
  return (
    <DialogFrame
      title="Kerning pairs"
      submitLabel="Apply"
      onSubmit={() => close(true)}
      onCancel={close}
    >
      <div className="row">
        <Field
          label="Pair"
          className="mono"
          autoFocus
          value={text}
          onChange={({ target }) => setText([...target.value].slice(0, 2).join(''))}
        />
        <label className="field">
          <span>Kerning in pixels</span>
          <WholeNumberInput
            disabled={!pair}
            min={-MAX_KERNING_PX}
            max={MAX_KERNING_PX}
            value={pair ? font.kerning(pair.left, pair.right) : 0}
            onChange={(amount) => pair && gesture.apply([setKerning(pair, amount)])}
          />
        </label>
      </div>
      <GlyphStrip
        label="The pair as it sets"
        stamps={stampsOfText(font, typed)}
        room={{ width: 384, height: 96 }}
      />
      <p className="quiet-text" role="status">
        {lacking === undefined
          ? `${countOf(listed.length, 'pair')}. Type two letters to kern them, or one to list its pairs.`
          : `The font has no glyph for ${formatCodePoint(lacking)}.`}
      </p>
      <ul className="list kerning-list" aria-label="Pairs">
        {listed.slice(0, shownCount).map(({ amount, ...each }) => (
          <li key={pairKey(each.left, each.right)}>
            <button
              type="button"
              className="quiet mono"
              aria-pressed={textOf(each) === text}
              onClick={() => setText(textOf(each))}
            >
              <span>{nameOf(each)}</span> <span>{amount > 0 ? `+${amount}` : amount}</span>
            </button>
            <button
              type="button"
              className="icon"
              aria-label={`Remove ${nameOf(each)}`}
              onClick={() => gesture.apply([setKerning(each, 0)])}
            >
              <X aria-hidden />
            </button>
          </li>
        ))}
        {listed.length > shownCount && (
          <li>
            <button type="button" onClick={() => setShownCount(2 * shownCount)}>
              Show more
            </button>
          </li>
        )}
      </ul>
    </DialogFrame>
  );
}

/** Edits show in the previews as they are made, and are one undo step. */
export async function editKerningPairs(): Promise<void> {
  const gesture = useProject.getState().history.begin('Kerning');
  const isKept = await showDialog<true>((close) => (
    <KerningDialog gesture={gesture} close={close} />
  ));
  if (isKept) gesture.finish();
  else gesture.cancel();
}
