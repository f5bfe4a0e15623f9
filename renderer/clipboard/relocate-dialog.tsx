import { type ReactNode, useState } from 'react';
import { type Placement, planRelocation } from '../../core/clipboard/place';
import type { CellAddress } from '../../core/document/change';
import { messageOf } from '../../core/errors';
import { parseCodePoint } from '../../core/unicode/code-point';
import { countOf } from '../../core/words';
import { DialogFrame, Field } from '../dialogs/frame';
import { type Close, showDialog } from '../dialogs/host';
import { currentFont } from '../state/project';
import { selectedAddresses } from '../state/selection';
import { applyPlacement, nameOf, placeOptions } from './apply';

type Verb = 'Move' | 'Copy';

interface Props {
  readonly verb: Verb;
  readonly sources: readonly CellAddress[];
  readonly close: Close<Placement>;
}

/** One character stands for itself, so "A" is U+0041 and not U+000A. */
function parseTarget(text: string): number | undefined {
  const typed = text.trim() || text;
  const character = [typed, typed.normalize()].find((form) => [...form].length === 1);
  return character ? character.codePointAt(0) : parseCodePoint(typed);
}

function describeRange(addresses: readonly CellAddress[]): string {
  const codePoints = addresses.map(({ codePoint }) => codePoint).sort((a, b) => a - b);
  return [...new Set([codePoints[0], codePoints[codePoints.length - 1]])].map(nameOf).join(' to ');
}

function plan(
  { verb, sources }: Props,
  text: string,
): { placement?: Placement; objection?: string } {
  const first = parseTarget(text);
  if (first === undefined)
    return text ? { objection: 'Type one character, or a code point like U+0100.' } : {};
  try {
    const options = { ...placeOptions(), keepsSource: verb === 'Copy' };
    const placement = planRelocation(currentFont(), sources, first, options);
    const staysPut = placement.targets[0].codePoint === sources[0].codePoint;
    return staysPut ? { objection: 'The selection is there already.' } : { placement };
  } catch (error) {
    return { objection: messageOf(error) };
  }
}

function RelocateDialog(props: Props): ReactNode {
  const { verb, sources, close } = props;
  const [text, setText] = useState('');
  const { placement, objection } = plan(props, text);
  const drawnCount = placement?.overwritten.length ?? 0;
  const warning = drawnCount > 0 ? `, over ${countOf(drawnCount, 'drawn glyph')}` : '';
  return (
    <DialogFrame
      title={`${verb} ${countOf(sources.length, 'glyph')}`}
      submitLabel={verb}
      onSubmit={() => close(placement)}
      onCancel={close}
      objection={objection}
    >
      <p>From {describeRange(sources)}, with advances and kerning.</p>
      <Field
        label={sources.length > 1 ? 'First target' : 'Target'}
        hint={
          placement
            ? `Lands on ${describeRange(placement.targets)}${warning}.`
            : 'A character, or a code point like U+0100.'
        }
        autoFocus
        required
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </DialogFrame>
  );
}

export async function relocateSelection(verb: Verb): Promise<void> {
  const sources = selectedAddresses();
  const placement = await showDialog<Placement>((close) => (
    <RelocateDialog verb={verb} sources={sources} close={close} />
  ));
  if (placement) await applyPlacement(`${verb} Glyphs`, placement);
}
