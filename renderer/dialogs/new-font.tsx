import { type ReactNode, useState } from 'react';
import type { CallArgs } from '../../core/api';
import { DEFAULT_CELL_SIZE } from '../../core/document/info';
import { DialogFrame, Field } from './frame';
import { type Close, showDialog } from './host';

type NewFont = CallArgs<'newProject'>;

function NewFontDialog({ close }: { close: Close<NewFont> }): ReactNode {
  const [name, setName] = useState('Untitled');
  return (
    <DialogFrame
      title="New font"
      submitLabel="Create"
      onSubmit={() => close({ name: name.trim(), cellSize: DEFAULT_CELL_SIZE })}
      onCancel={close}
      objection={name.trim() ? undefined : 'The font needs a name.'}
    >
      <Field
        label="Name"
        autoFocus
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
    </DialogFrame>
  );
}

export function askNewFont(): Promise<NewFont | undefined> {
  return showDialog((close) => <NewFontDialog close={close} />);
}
