import { type ReactNode, useState } from 'react';
import type { FontInfo } from '../../core/document/info';
import { commit, currentFont } from '../state/project';
import { DialogFrame, Field } from './frame';
import { type Close, showDialog } from './host';

function FontInfoDialog({ info, close }: { info: FontInfo; close: Close<FontInfo> }): ReactNode {
  const [name, setName] = useState(info.name);
  const [credits, setCredits] = useState(info.credits);
  const [baseline, setBaseline] = useState(String(info.baseline));
  const { width, height } = info.cellSize;
  return (
    <DialogFrame
      title="Font info"
      submitLabel="Apply"
      onSubmit={() => close({ ...info, name: name.trim(), credits, baseline: Number(baseline) })}
      onCancel={close}
      objection={name.trim() ? undefined : 'The font needs a name.'}
    >
      <Field
        label="Name"
        autoFocus
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <Field
        label="Baseline"
        hint={`Rows above the baseline, of the ${height} in the ${width}×${height} cell.`}
        type="number"
        required
        min={0}
        max={height}
        value={baseline}
        onChange={(event) => setBaseline(event.target.value)}
      />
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
