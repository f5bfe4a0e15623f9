import { type ReactNode, useState } from 'react';
import { nearbyFolder } from '../actions/project';
import { choosePath } from '../dialogs/file-chooser';
import { DialogFrame, Field } from '../dialogs/frame';
import { type Close, showDialog } from '../dialogs/host';
import { baseName, fileNameFor, parentFolder } from '../paths';
import { notify } from '../state/notices';
import { currentFont } from '../state/project';
import { savePreviewPng } from './engine/save-png';
import { DEFAULT_OPTIONS } from './options';
import type { Sample } from './samples';
import {
  type Pane,
  currentOptions,
  ownSamples,
  setOptions,
  setOwnSamples,
  useReports,
} from './state';

/** A native menu holds no more than 100 items. */
const MAX_OWN_SAMPLES = 50;
const MAX_NAME_LENGTH = 40;

export function showSample({ text, isMarkup = false }: Sample): void {
  // The map has its own words.
  setOptions({
    text,
    markup: isMarkup,
    ...(currentOptions().scene === 'map' && { scene: 'text' }),
  });
}

/** The sample is the designer's writing, so it stays. */
export function resetOptions(): void {
  setOptions({ ...DEFAULT_OPTIONS, text: currentOptions().text });
}

function chooseFontFile(title: string, previous: string): Promise<string | undefined> {
  const startFolder = previous ? parentFolder(previous) : nearbyFolder();
  return choosePath({ purpose: 'openFile', title, startFolder });
}

export async function chooseComparedFont(): Promise<void> {
  const comparedPath = await chooseFontFile('Compare with a Font', currentOptions().comparedPath);
  if (comparedPath) setOptions({ comparedPath });
}

export async function chooseFallbackFont(): Promise<void> {
  const fallbackPath = await chooseFontFile(
    'Choose the Fallback Font',
    currentOptions().fallbackPath,
  );
  if (fallbackPath) setOptions({ fallback: 'file', fallbackPath });
}

export async function savePane(id: Pane['id']): Promise<void> {
  const view = useReports.getState()[id]?.view;
  if (!view) return;
  const { fontPath, scene } = view.settings;
  const fontName = fontPath ? baseName(fontPath).replace(/\.\w+$/, '') : currentFont().info.name;
  const path = await choosePath({
    purpose: 'saveFile',
    title: 'Save Preview as PNG',
    startFolder: nearbyFolder(),
    suggestedName: `${fileNameFor(fontName)}-${scene === 'text' ? view.mode : scene}.png`,
    extensions: ['.png'],
  });
  if (!path) return;
  await savePreviewPng(view, path);
  notify('success', `Saved ${baseName(path)}.`);
}

function SampleNameDialog({ close }: { readonly close: Close<string> }): ReactNode {
  const [typed, setTyped] = useState(() =>
    [...currentOptions().text.trim().split('\n')[0]]
      .slice(0, MAX_NAME_LENGTH / 2)
      .join('')
      .trim(),
  );
  const name = typed.trim();
  const replaces = ownSamples().some((sample) => sample.name === name);
  const isFull = !replaces && ownSamples().length >= MAX_OWN_SAMPLES;
  const fullObjection = `There are ${MAX_OWN_SAMPLES} samples already. Remove one first.`;
  return (
    <DialogFrame
      title="Save Sample"
      submitLabel={replaces ? 'Replace' : 'Save'}
      objection={!name ? 'Give it a name.' : isFull ? fullObjection : undefined}
      onSubmit={() => close(name)}
      onCancel={close}
    >
      <Field
        label="Name"
        hint="It joins the Samples menu, for every font."
        autoFocus
        maxLength={MAX_NAME_LENGTH}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
    </DialogFrame>
  );
}

export function removeSample(name: string): void {
  setOwnSamples(ownSamples().filter((sample) => sample.name !== name));
}

export async function saveSample(): Promise<void> {
  const name = await showDialog<string>((close) => <SampleNameDialog close={close} />);
  if (!name) return;
  const { text, markup } = currentOptions();
  removeSample(name);
  setOwnSamples([...ownSamples(), { name, text, isMarkup: markup }]);
}
