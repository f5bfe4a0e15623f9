import '@fontsource-variable/inter/index.css';
import './theme.css';
import { createRoot } from 'react-dom/client';
import { messageOf } from '../core/errors';
import { saveAs } from './actions/project';
import { call } from './api';
import { listenForShortcuts } from './commands/keyboard';
import { importFile } from './import/actions';
import { followOutsideChanges } from './outside/follow';
import { setEnvironment } from './state/environment';
import { notify, reportFailure } from './state/notices';
import { restorePreferences } from './state/preferences';
import { followBackend, showProject } from './state/project';
import { followFont } from './state/selection';
import { App } from './window/app';
import { CrashGuard } from './window/crash-guard';
import { followRecovery } from './window/recovery';
import { connectToShell } from './window/shell';

const container = document.getElementById('root') as HTMLElement;

async function start(): Promise<void> {
  followBackend();
  followFont();
  const environment = await call('environment', {});
  setEnvironment(environment);
  restorePreferences(environment.preferences);
  const { project, failure } = await call('currentProject', {});
  showProject(project);
  if (failure && (await call('isFontFile', { path: failure.path })))
    importFile(failure.path).catch(reportFailure);
  else if (failure) notify('error', failure.message);
  await followRecovery();
  followOutsideChanges(saveAs);
  listenForShortcuts();
  connectToShell();
  createRoot(container).render(
    <CrashGuard>
      <App />
    </CrashGuard>,
  );
}

start().catch((error: unknown) => {
  container.className = 'start-failure';
  container.textContent = `Inkgrid could not start. ${messageOf(error)}`;
});
