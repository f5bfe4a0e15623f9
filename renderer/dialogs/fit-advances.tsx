import { type ReactNode, useMemo, useState } from 'react';
import type { CellAddress } from '../../core/document/change';
import type { FontDocument } from '../../core/document/document';
import { dependsOnItsPlace, fitGlyph } from '../../core/document/fit-advance';
import { hasInk } from '../../core/bitmap';
import { codePointsOf } from '../../core/text/pen-positions';
import { countOf } from '../../core/words';
import { MAX_GAP_PX, fitAdvances, useFitOptions } from '../actions/spacing';
import { currentFont } from '../state/project';
import { selectedAddresses } from '../state/selection';
import { WholeNumberInput } from '../ui/whole-number-input';
import { DialogFrame } from './frame';
import { GlyphStrip, stampsOfText } from './glyph-strip';
import { type Close, showDialog } from './host';

const SAMPLE = codePointsOf('Hill, limit 1.');
const ROOM = { width: 384, height: 96 };

interface Props {
  readonly font: FontDocument;
  readonly close: Close<readonly CellAddress[]>;
}

function drawnAmong(font: FontDocument, addresses: readonly CellAddress[]): CellAddress[] {
  return addresses.filter((address) => {
    const cell = font.cell(address);
    return cell && hasInk(cell.bitmap);
  });
}

function FitDialog({ font, close }: Props): ReactNode {
  const [fit, setFit] = useState(useFitOptions.getState());
  const scopes = useMemo(() => {
    const letters = font
      .cellCodePoints()
      .filter((codePoint) => !dependsOnItsPlace(codePoint))
      .flatMap((codePoint) => font.addressOf(codePoint) ?? []);
    return [
      { name: 'Selection', addresses: drawnAmong(font, selectedAddresses()) },
      { name: 'Whole font', addresses: drawnAmong(font, letters) },
    ];
  }, [font]);
  const [scope, setScope] = useState(scopes[scopes[0].addresses.length > 1 ? 0 : 1]);
  const inScope = useMemo(() => new Set(scope.addresses.map((each) => each.codePoint)), [scope]);
  const sample = SAMPLE.some((each) => inScope.has(each))
    ? SAMPLE
    : [...inScope].slice(0, SAMPLE.length);
  const fitted = (codePoint: number): ReturnType<typeof fitGlyph> => {
    const bitmap = inScope.has(codePoint) ? font.glyphBitmap(codePoint) : undefined;
    return bitmap && fitGlyph(bitmap, font.info.origin, fit);
  };
  const after = stampsOfText(
    {
      advance: (codePoint) => fitted(codePoint)?.advance ?? font.advance(codePoint),
      glyphBitmap: (codePoint) => fitted(codePoint)?.bitmap ?? font.glyphBitmap(codePoint),
      kerning: (left, right) => font.kerning(left, right),
    },
    sample,
  );
  const before = stampsOfText(font, sample).map((stamp) => ({ ...stamp, color: '#8b8e97' }));
  const y = font.info.cellSize.height;
  return (
    <DialogFrame
      title="Fit advances to ink"
      submitLabel="Fit"
      focusSubmit
      onSubmit={() => {
        useFitOptions.setState(fit);
        close(scope.addresses);
      }}
      onCancel={close}
      objection={inScope.size === 0 ? 'There is no ink to fit to.' : undefined}
    >
      <div role="radiogroup" aria-label="Glyphs to fit" className="choices">
        {scopes.map((each) => (
          <label key={each.name} className="row">
            <input
              type="radio"
              name="scope"
              checked={each === scope}
              onChange={() => setScope(each)}
            />
            {`${each.name} (${countOf(each.addresses.length, 'glyph')})`}
          </label>
        ))}
      </div>
      <label className="row">
        <WholeNumberInput
          className="short"
          min={0}
          max={MAX_GAP_PX}
          value={fit.gapPx}
          onChange={(gapPx) => setFit({ ...fit, gapPx })}
        />
        Gap after the ink, in pixels
      </label>
      <label className="row">
        <input
          type="checkbox"
          checked={fit.trimsLeft}
          onChange={({ target }) => setFit({ ...fit, trimsLeft: target.checked })}
        />
        Move the ink left to the origin
      </label>
      <GlyphStrip
        label="Text before and after"
        stamps={[...before, ...after.map((stamp) => ({ ...stamp, y }))]}
        room={ROOM}
      />
      <p className="quiet-text">
        Blank glyphs keep their advance. So do combining marks, box drawing, blocks and Braille,
        unless you select them.
      </p>
    </DialogFrame>
  );
}

export async function askToFitAdvances(): Promise<void> {
  const font = currentFont();
  const addresses = await showDialog<readonly CellAddress[]>((close) => (
    <FitDialog font={font} close={close} />
  ));
  if (addresses && font === currentFont()) fitAdvances(addresses);
}
