import { type ReactNode, useState } from 'react';
import type { CallArgs } from '../../core/api';
import { DEFAULT_CELL_SIZE } from '../../core/document/info';
import { useCellSizeFields } from './cell-size-fields';
import { DialogFrame, Field } from './frame';
import { type Close, showDialog } from './host';

type NewFont = CallArgs<'newProject'>;

function NewFontDialog({ close }: { close: Close<NewFont> }): ReactNode {
  const [name, setName] = useState('Untitled');
  const { cellSize, fields, objection } = useCellSizeFields(DEFAULT_CELL_SIZE);
  return (
    <DialogFrame
      title="New font"
      submitLabel="Create"
      onSubmit={() => close(cellSize && { name: name.trim(), cellSize })}
      onCancel={close}
      objection={name.trim() ? objection : 'The font needs a name.'}
    >
      <Field
        label="Name"
        autoFocus
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      {fields}
      <p className="quiet-text">
        The cell includes the space between letters and between lines, and can be resized later. An
        .abf file holds 6×12 only.
      </p>
    </DialogFrame>
  );
}

export function askNewFont(): Promise<NewFont | undefined> {
  return showDialog((close) => <NewFontDialog close={close} />);
}
