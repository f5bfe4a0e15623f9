import { mergeChanges } from '../../core/import/merge';
import { countOf } from '../../core/words';
import { settleUnsavedWork, switchProject } from '../actions/project';
import { call } from '../api';
import { showDialog } from '../dialogs/host';
import { notify, reportFailure } from '../state/notices';
import { commit, currentFont, useProject } from '../state/project';
import { type ImportDecision, ImportDialog } from './import-dialog';

/** Resolves to whether it was done. */
async function carryOut({ previewId, incoming, plan }: ImportDecision): Promise<boolean> {
  if (plan) {
    const { unreadFileNames } = useProject.getState().status;
    commit('Import', mergeChanges(currentFont(), incoming, plan, unreadFileNames));
    notify('success', `Imported ${countOf(plan.glyphs.size, 'glyph')}.`);
    return true;
  }
  if (!(await settleUnsavedWork())) return false;
  await switchProject(call('openImported', { previewId }));
  return true;
}

export async function importFile(path: string): Promise<void> {
  let isBusy = false;
  await showDialog<never>((close) => {
    // The dialog stays open meanwhile, so that cancelling the question about saving loses no setting.
    const submit = (decision: ImportDecision): void => {
      if (isBusy) return;
      isBusy = true;
      void carryOut(decision)
        .then((isDone) => isDone && close(), reportFailure)
        .finally(() => (isBusy = false));
    };
    return <ImportDialog path={path} onSubmit={submit} close={close} />;
  });
  await call('endImport', {});
}
