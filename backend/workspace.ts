import { isDeepStrictEqual } from 'node:util';
import type { ApiEvent } from '../core/api';
import type { OpenedProject, ProjectStatus, StartFailure } from '../core/api/project';
import type { Change } from '../core/document/change';
import type { FontDocument } from '../core/document/document';
import { replacingChanges } from '../core/document/merge';
import { UserError, messageOf } from '../core/errors';
import type { Problem } from '../core/problems/problem';
import { proofread } from '../core/problems/proofread';
import { findSheetProblems } from '../core/problems/sheet-problems';
import { copySheet } from '../core/sheets/sheet';
import { ExportTargets } from './export/targets';
import { WindowJobs } from './jobs/window-jobs';
import { OpenProject } from './open-project';
import type { FolderChange, FolderReading } from './outside/read-folder';
import type { Preferences } from './preferences';
import { ProblemWatcher } from './problem-watcher';
import { loadProject } from './project/load';
import type { Journal } from './recovery/journal';
import { type JournaledProject, Recovery } from './recovery/recovery';

const MAX_RECENT_FOLDERS = 10;
const MAX_LISTED_PROBLEMS = 500;

function* findAllProblems(font: FontDocument): Generator<Problem | null, void> {
  yield* findSheetProblems(font);
  yield* proofread(font);
}

/** Which project is open. It tells the window of that project's status and problems. */
export class Workspace {
  readonly jobs: WindowJobs;
  readonly recovery: Recovery;
  #journal: Journal | undefined;
  #project: OpenProject | undefined;
  #watcher: ProblemWatcher | undefined;
  #exportTargets: ExportTargets;
  #sentStatus = '';
  readonly #folderListeners: ((project: OpenProject | undefined) => void)[] = [];

  constructor(
    private readonly preferences: Preferences,
    private readonly emit: (event: ApiEvent) => void,
  ) {
    this.recovery = new Recovery(preferences.folder, () =>
      emit({ name: 'recoveryNews', payload: null }),
    );
    this.jobs = new WindowJobs(emit);
    this.#exportTargets = new ExportTargets(null, preferences);
  }

  get project(): OpenProject {
    if (!this.#project) throw new UserError('No font is open.');
    return this.#project;
  }

  get exportTargets(): ExportTargets {
    return this.#exportTargets;
  }

  get hasUnsavedWork(): boolean {
    return this.#project?.hasUnsavedWork ?? false;
  }

  /**
   * Opens the path asked for, or else work left unsaved, or else the last project, or else an
   * untitled copy of the bundled font. Returns why the first choice failed, if it did.
   */
  async start(bundledFontFolder: string, givenPath?: string): Promise<StartFailure | null> {
    const recovered = givenPath ? undefined : await this.recovery.recoverNewest();
    if (recovered) {
      this.#show(recovered);
      return null;
    }
    const wanted = givenPath ?? this.preferences.values.lastFolder;
    let failure: StartFailure | null = null;
    if (wanted) {
      await this.open(wanted).catch((error: unknown) => {
        failure = { path: wanted, message: messageOf(error) };
      });
    }
    if (!this.#project) this.openUntitled((await loadProject(bundledFontFolder)).font);
    return failure;
  }

  /** With any unsaved work that was left on it. */
  async open(givenPath: string): Promise<void> {
    const { font, stored, fileProblems } = await loadProject(givenPath);
    const recovered = await this.recovery.recoverNewest(stored.location.folder);
    this.#show(
      recovered ?? this.recovery.startJournal(new OpenProject(font, stored, fileProblems)),
    );
  }

  openUntitled(font: FontDocument): void {
    this.#show(this.recovery.startJournal(new OpenProject(font)));
  }

  /** No state of it is on disk, so it is unsaved work from the start. */
  openImported(font: FontDocument): void {
    this.#show(this.recovery.startUnsaved(font));
  }

  async openLeftWork(id: string): Promise<void> {
    this.recovery.checkIsLeft(id);
    const recovered = await this.recovery.recover(id);
    if (!recovered) throw new UserError('That work could not be recovered.');
    this.#show(recovered);
  }

  /** Once this resolves, the edit will outlast a kill. */
  async edit(changes: readonly Change[], stateId: string): Promise<void> {
    await this.#journal?.ready;
    this.project.edit(changes, stateId);
    this.#journal?.record(changes);
  }

  /** Undefined while the files are changing. A font whose files are missing is journalled. */
  readFolder(): FolderReading | undefined {
    const { project } = this;
    const earlierProblems = project.fileProblems;
    const reading = project.readFolder();
    this.publishStatus();
    if (!isDeepStrictEqual(earlierProblems, project.fileProblems)) this.recheck();
    return reading;
  }

  /** The window has merged the change into the state `fromStateId`. */
  acceptChange(change: FolderChange, fromStateId: string): void {
    const { project } = this;
    if (!project.isCurrent(change)) return;
    project.acceptChange(change, fromStateId);
    if (project.hasUnsavedWork) {
      // Or a recovery would meet the conflicts that the designer has just settled.
      const { base, theirs } = change.incoming;
      const { font } = project;
      const names = new Set([...base.sheets, ...theirs.sheets].map(({ fileName }) => fileName));
      const sheets = font.sheets.filter(({ fileName }) => names.has(fileName)).map(copySheet);
      this.#journal?.followFiles(
        replacingChanges(base, theirs),
        replacingChanges(theirs, { info: font.info, spacing: font.spacing, sheets }),
      );
    }
    this.publishStatus();
  }

  /** The designer has chosen not to save. */
  discardJournal(): void {
    this.#journal?.discard();
  }

  /** The whole project, for a window that does not have it yet. Its problems follow as an event. */
  snapshot(): OpenedProject {
    this.recheck();
    return {
      font: this.project.font.toData(),
      stateId: this.project.stateId,
      status: this.status(),
    };
  }

  status(): ProjectStatus {
    const { id, folder, savedStateId, glyphCount, abfByteLength, fileProblems } = this.project;
    return {
      projectId: id,
      folder,
      savedStateId,
      isMissingOnDisk: this.project.troubles.length > 0,
      glyphCount,
      abfByteLength,
      exportPaths: this.#exportTargets.paths,
      unreadFileNames: fileProblems.flatMap((problem) => problem.fileName ?? []),
      recentFolders: this.preferences.values.recentFolders,
    };
  }

  /** Sends the status if it has changed. However the work came to be saved, its journal ends here. */
  publishStatus(): ProjectStatus {
    if (this.hasUnsavedWork) this.#journal?.keep();
    else this.#journal?.reset();
    const status = this.status();
    const text = JSON.stringify(status);
    if (text !== this.#sentStatus) this.emit({ name: 'status', payload: status });
    this.#sentStatus = text;
    return status;
  }

  /** Told when another project opens, when the open one gets a folder, and (undefined) at the end. */
  onFolderChange(listener: (project: OpenProject | undefined) => void): void {
    this.#folderListeners.push(listener);
  }

  recheck(): void {
    this.#watcher?.restart();
  }

  /** Returns why the export targets could not follow the font there, if so. */
  rememberFolder(): string | undefined {
    const { folder } = this.project;
    if (!folder) return undefined;
    const others = this.preferences.values.recentFolders.filter((each) => each !== folder);
    this.preferences.update({
      lastFolder: folder,
      recentFolders: [folder, ...others].slice(0, MAX_RECENT_FOLDERS),
    });
    for (const listener of this.#folderListeners) listener(this.project);
    return this.#exportTargets.moveTo(folder);
  }

  /** Unsaved work stays in its journal. */
  async close(): Promise<void> {
    this.#watcher?.stop();
    this.jobs.cancelAll();
    for (const listener of this.#folderListeners) listener(undefined);
    await this.#journal?.close();
  }

  #show({ project, journal }: JournaledProject): void {
    this.discardJournal();
    this.#journal = journal;
    this.#watcher?.stop();
    this.#project = project;
    for (const listener of this.#folderListeners) listener(project);
    this.#exportTargets = new ExportTargets(project.folder, this.preferences);
    this.#watcher = new ProblemWatcher(project.font, findAllProblems, (found) => {
      const all = [...project.fileProblems, ...found];
      const problems = all.slice(0, MAX_LISTED_PROBLEMS);
      this.emit({
        name: 'problems',
        payload: { projectId: project.id, problems, totalCount: all.length },
      });
    });
    this.rememberFolder();
    this.emit({ name: 'recoveryNews', payload: null });
  }
}
