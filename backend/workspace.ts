import type { ApiEvent } from '../core/api';
import type { OpenedProject, ProjectStatus, StartFailure } from '../core/api/project';
import type { FontDocument } from '../core/document/document';
import { UserError, messageOf } from '../core/errors';
import type { Problem } from '../core/problems/problem';
import { proofread } from '../core/problems/proofread';
import { findSheetProblems } from '../core/problems/sheet-problems';
import { ExportTargets } from './export/targets';
import { WindowJobs } from './jobs/window-jobs';
import { OpenProject } from './open-project';
import type { Preferences } from './preferences';
import { ProblemWatcher } from './problem-watcher';
import { loadProject } from './project/load';

const MAX_RECENT_FOLDERS = 10;
const MAX_LISTED_PROBLEMS = 500;

function* findAllProblems(font: FontDocument): Generator<Problem | null, void> {
  yield* findSheetProblems(font);
  yield* proofread(font);
}

/** Which project is open. It tells the window of that project's status and problems. */
export class Workspace {
  readonly jobs: WindowJobs;
  #project: OpenProject | undefined;
  #watcher: ProblemWatcher | undefined;
  #exportTargets: ExportTargets;
  #sentStatus = '';
  readonly #folderListeners: ((project: OpenProject | undefined) => void)[] = [];

  constructor(
    private readonly preferences: Preferences,
    private readonly emit: (event: ApiEvent) => void,
  ) {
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
   * Opens the path asked for, or else the last project, or else an untitled copy of the bundled
   * font. Returns why the first choice failed, if it did.
   */
  async start(bundledFontFolder: string, givenPath?: string): Promise<StartFailure | null> {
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

  async open(givenPath: string): Promise<void> {
    const { font, stored, fileProblems } = await loadProject(givenPath);
    this.#show(new OpenProject(font, stored, fileProblems));
    this.rememberFolder();
  }

  openUntitled(font: FontDocument): void {
    this.#show(new OpenProject(font));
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
      glyphCount,
      abfByteLength,
      exportPaths: this.#exportTargets.paths,
      unreadFileNames: fileProblems.flatMap((problem) => problem.fileName ?? []),
      recentFolders: this.preferences.values.recentFolders,
    };
  }

  /** Sends the status if it has changed. */
  publishStatus(): ProjectStatus {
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

  rememberFolder(): void {
    const { folder } = this.project;
    if (!folder) return;
    const others = this.preferences.values.recentFolders.filter((each) => each !== folder);
    this.preferences.update({
      lastFolder: folder,
      recentFolders: [folder, ...others].slice(0, MAX_RECENT_FOLDERS),
    });
    this.#exportTargets.moveTo(folder);
    for (const listener of this.#folderListeners) listener(this.project);
  }

  close(): void {
    this.#watcher?.stop();
    this.jobs.cancelAll();
    for (const listener of this.#folderListeners) listener(undefined);
  }

  #show(project: OpenProject): void {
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
  }
}
