import { CircleX } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import type {
  ExportChoices,
  ExportRecipe,
  ExportResult,
  FormatChoice,
  ListedTarget,
} from '../../core/api/export';
import { messageOf } from '../../core/errors';
import { fitsAbf } from '../../core/formats/abf/abf';
import { call } from '../api';
import { DialogFrame } from '../dialogs/frame';
import { showDialog } from '../dialogs/host';
import { currentFont } from '../state/project';
import { chooseOutput } from './choose-output';
import { cancelJob, newJobId } from './jobs';
import { OptionFields } from './option-fields';
import { JobProgress, Result, Summary } from './report';
import { SourceField, useSourceFacts } from './source-field';
import { SubsetFields, draftOf, subsetOf } from './subset-fields';
import { TargetList } from './target-list';
import { usePreview } from './use-preview';

interface Props extends ExportChoices {
  readonly listed: { readonly targets: readonly ListedTarget[]; readonly fault?: string };
  readonly close: () => void;
}

function firstFitting(formats: ExportChoices['formats']): FormatChoice {
  const { cellSize } = currentFont().info;
  return formats.find(({ id }) => id !== 'abf' || fitsAbf(cellSize)) ?? formats[0];
}

function ExportDialog({ formats, blocks, listed, close }: Props): ReactNode {
  const [targets, setTargets] = useState(listed.targets);
  const [picked, setPicked] = useState(
    targets.findLast(({ formatId }) => formats.some(({ id }) => id === formatId)),
  );
  const [formatId, setFormatId] = useState(picked?.formatId ?? firstFitting(formats).id);
  const [source, setSource] = useState(picked?.source);
  const [draft, setDraft] = useState(draftOf(picked?.subset ?? {}));
  const [optionsByFormat, setOptionsByFormat] = useState(
    Object.fromEntries(targets.map((each) => [each.formatId, each.options])),
  );
  const [jobIds] = useState(() => ({ preview: newJobId(), write: newJobId() }));
  const [stage, setStage] = useState<'choosing' | 'writing' | ExportResult>('choosing');
  const [failure, setFailure] = useState(listed.fault);

  const format = formats.find(({ id }) => id === formatId) ?? formats[0];
  const facts = useSourceFacts(source?.path);
  const needsSize = format.takes === 'pixels' && facts?.isPixelFont === false;
  const recipe = useMemo((): ExportRecipe | undefined => {
    const subset = subsetOf(draft);
    return subset && { formatId, source, subset, options: optionsByFormat[formatId] ?? {} };
  }, [formatId, source, draft, optionsByFormat]);
  const preview = usePreview(stage === 'choosing' ? recipe : undefined, jobIds.preview);
  useEffect(() => () => cancelJob(jobIds.write), [jobIds]);

  const attempt = (action: () => Promise<unknown>): void => {
    setFailure(undefined);
    void action()
      .then(async () => setTargets((await call('exportTargets', {})).targets))
      .catch((error: unknown) => {
        setFailure(messageOf(error));
        setStage('choosing');
      });
  };
  const write = async (): Promise<void> => {
    const path = await chooseOutput(format, picked ? [...targets, picked] : targets, source?.path);
    if (!path || !recipe) return;
    setStage('writing');
    setStage(await call('exportFont', { ...recipe, path, jobId: jobIds.write }));
  };
  const pick = (target: ListedTarget): void => {
    setPicked(target);
    setFormatId(target.formatId);
    setSource(target.source);
    setDraft(draftOf(target.subset));
    setOptionsByFormat({ ...optionsByFormat, [target.formatId]: target.options });
  };

  if (stage === 'writing') {
    const stop = (
      <button type="button" autoFocus onClick={() => cancelJob(jobIds.write)}>
        Stop
      </button>
    );
    return (
      <DialogFrame
        key="writing"
        title={`Exporting ${format.label}`}
        onCancel={close}
        otherButtons={stop}
      >
        <JobProgress jobId={jobIds.write} label="Writing, and reading back…" />
      </DialogFrame>
    );
  }
  if (stage !== 'choosing') {
    const another = (
      <button type="button" onClick={() => setStage('choosing')}>
        Export Another…
      </button>
    );
    return (
      <DialogFrame
        key="result"
        title={`Exported ${format.label}`}
        className="export-result"
        onCancel={close}
        otherButtons={another}
      >
        <div className="export-report" role="group" aria-label="Result" tabIndex={0}>
          <Result result={stage} />
        </div>
      </DialogFrame>
    );
  }
  const unfit = recipe
    ? preview?.refusal && 'It cannot be exported like this.'
    : 'Choose blocks, ranges or a text file.';
  const error = preview?.refusal ?? failure;
  return (
    <DialogFrame
      title="Export"
      className="wide export-dialog"
      submitLabel="Export…"
      onSubmit={() => attempt(write)}
      onCancel={close}
      objection={unfit}
    >
      <div className="export-column">
        <ListBox
          className="list"
          aria-label="Format"
          autoFocus
          items={formats}
          selectionMode="single"
          selectionBehavior="replace"
          disallowEmptySelection
          selectedKeys={[formatId]}
          onSelectionChange={([id]) => setFormatId(String(id))}
        >
          {({ label }) => <ListBoxItem textValue={label}>{label}</ListBoxItem>}
        </ListBox>
        <h3 className="heading">Targets</h3>
        <TargetList
          targets={targets}
          formats={formats}
          onPick={pick}
          onForget={(target) => attempt(() => call('forgetExportTarget', target))}
        />
      </div>
      <div className="export-column export-settings">
        <p>
          <strong>{format.label}</strong> <span className="quiet-text">{format.purpose}</span>
        </p>
        <SourceField source={source} needsSize={needsSize} onChange={setSource} />
        <OptionFields
          options={format.options}
          values={optionsByFormat[formatId] ?? {}}
          onChange={(options) => setOptionsByFormat({ ...optionsByFormat, [formatId]: options })}
        />
        <SubsetFields
          blocks={source ? (facts?.blocks ?? []) : blocks}
          draft={draft}
          onChange={setDraft}
        />
        <div
          className="list export-report"
          role="group"
          aria-label="What will be written"
          aria-busy={!!recipe && !preview}
          tabIndex={0}
        >
          {error && (
            <p role="alert" className="export-note differs">
              <CircleX />
              {error}
            </p>
          )}
          {preview?.summary && <Summary summary={preview.summary} />}
          {recipe && !preview && (
            <JobProgress jobId={jobIds.preview} label="Working out the size…" />
          )}
        </div>
      </div>
    </DialogFrame>
  );
}

export async function showExportDialog(): Promise<void> {
  const [choices, listed] = await Promise.all([
    call('exportChoices', {}),
    call('exportTargets', {}),
  ]);
  await showDialog((close) => <ExportDialog {...choices} listed={listed} close={close} />);
}
