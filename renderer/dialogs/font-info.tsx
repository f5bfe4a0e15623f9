import './spacing-dialogs.css';
import { type ReactNode, useState } from 'react';
import type { FontInfo } from '../../core/document/info';
import { heightOfLetter } from '../../core/font/measure';
import { commit, currentFont } from '../state/project';
import { DialogFrame, Field } from './frame';
import { type Close, showDialog } from './host';

function FontInfoDialog({ info, close }: { info: FontInfo; close: Close<FontInfo> }): ReactNode {
  const [name, setName] = useState(info.name);
  const [credits, setCredits] = useState(info.credits);
  const [baseline, setBaseline] = useState(String(info.baseline));
  const [origin, setOrigin] = useState(String(info.origin));
  const [xHeight, setXHeight] = useState(String(info.xHeight ?? ''));
  const [capHeight, setCapHeight] = useState(String(info.capHeight ?? ''));
  const { width, height } = info.cellSize;
  const measured = (letter: string): string =>
    `${heightOfLetter(currentFont(), letter) ?? 'None'}, from ${letter}`;
  return (
    <DialogFrame
      title="Font info"
      submitLabel="Apply"
      onSubmit={() =>
        close({
          ...info,
          name: name.trim(),
          credits,
          baseline: Number(baseline),
          origin: Number(origin),
          xHeight: Number(xHeight) || null,
          capHeight: Number(capHeight) || null,
        })
      }
      onCancel={close}
      objection={name.trim() ? undefined : 'The font needs a name.'}
    >
      <Field
        label="Name"
        autoFocus
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <div className="row top-aligned">
        <Field
          label="Baseline"
          hint={`Rows above it, of the cell’s ${height}.`}
          type="number"
          required
          min={0}
          max={height}
          value={baseline}
          onChange={(event) => setBaseline(event.target.value)}
        />
        <Field
          label="Origin"
          hint="Columns for ink to overhang left."
          type="number"
          required
          min={0}
          max={width - 1}
          value={origin}
          onChange={(event) => setOrigin(event.target.value)}
        />
      </div>
      <div className="row">
        <Field
          label="x-height"
          type="number"
          min={1}
          max={Math.max(height, info.xHeight ?? 0)}
          placeholder={measured('x')}
          value={xHeight}
          onChange={(event) => setXHeight(event.target.value)}
        />
        <Field
          label="Cap height"
          type="number"
          min={1}
          max={Math.max(height, info.capHeight ?? 0)}
          placeholder={measured('H')}
          value={capHeight}
          onChange={(event) => setCapHeight(event.target.value)}
        />
      </div>
      <label className="field">
        <span>Credits</span>
        <textarea rows={3} value={credits} onChange={(event) => setCredits(event.target.value)} />
      </label>
    </DialogFrame>
  );
}

export async function editFontInfo(): Promise<void> {
  const info = await showDialog<FontInfo>((close) => (
    <FontInfoDialog info={currentFont().info} close={close} />
  ));
  if (info) commit('Font Info', [{ kind: 'info', info }]);
}
