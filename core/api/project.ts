import { z } from 'zod';
import type { FontData } from '../document/document';
import { cellSizeSchema, changeSchema } from '../document/schemas';
import type { Problem } from '../problems/problem';
import type { Sheet } from '../sheets/sheet';
import { nothing, pathSchema, returns } from './call';

/** What the backend knows of the open project. It is sent whenever it changes. */
export interface ProjectStatus {
  readonly projectId: string;
  /** Null until an untitled project is saved. */
  readonly folder: string | null;
  readonly savedStateId: string;
  /** Files of the open font have gone or cannot be read, so no state of it counts as saved. */
  readonly isMissingOnDisk: boolean;
  readonly glyphCount: number;
  /** Null if the cell is not 6x12. */
  readonly abfByteLength: number | null;
  /** Of the project's export targets. */
  readonly exportPaths: readonly string[];
  /** Sheet files that could not be read. A new sheet must not take their names. */
  readonly unreadFileNames: readonly string[];
  readonly recentFolders: readonly string[];
}

export interface ProblemList {
  readonly projectId: string;
  /** The first few hundred. */
  readonly problems: readonly Problem[];
  readonly totalCount: number;
}

export interface OpenedProject {
  readonly font: FontData;
  readonly stateId: string;
  readonly status: ProjectStatus;
}

export interface StartFailure {
  /** What was to be opened. It may be a font file, which the window offers to import. */
  readonly path: string;
  readonly message: string;
}

/** Unsaved work that an instance left in a journal when it ended. */
export interface LeftWork {
  readonly id: string;
  readonly name: string;
  readonly folder: string | null;
  readonly editedAtMs: number;
}

export interface RecoveryNotice {
  readonly text: string;
  readonly details: readonly string[];
  /** It is untrue once the font has been saved. */
  readonly endsAtSave?: boolean;
}

export interface RecoveryNews {
  readonly notices: readonly RecoveryNotice[];
  readonly leftWork: readonly LeftWork[];
  readonly journalFolder: string;
  readonly isJournalFailing: boolean;
}

export const projectCalls = {
  /** The project to show in a window that has just loaded, and why it is not the one asked for. */
  currentProject: returns<{ project: OpenedProject; failure: StartFailure | null }>().given(
    nothing,
  ),
  /** Like `openProject`, it drops unsaved work: the window asks first. */
  newProject: returns<OpenedProject>().given(
    z.object({ name: z.string(), cellSize: cellSizeSchema }),
  ),
  openProject: returns<OpenedProject>().given(z.object({ path: pathSchema })),
  /** `projectId` keeps a late edit out of the next project. */
  edit: returns().given(
    z.object({ projectId: z.string(), stateId: z.string(), changes: z.array(changeSchema) }),
  ),
  save: returns<ProjectStatus>().given(nothing),
  /** `warning` tells what could not be taken along, though the font was saved. */
  saveAs: returns<ProjectStatus & { readonly warning?: string }>().given(
    z.object({ folder: pathSchema }),
  ),
  /** A misread sheet as its author meant it. The window applies it, as an undoable edit. */
  convertSheet: returns<Sheet>().given(z.object({ fileName: z.string() })),
  /** Each notice comes once. */
  recoveryNews: returns<RecoveryNews>().given(nothing),
  /** Like `openProject`, it drops the open project's unsaved work. */
  recoverWork: returns<OpenedProject>().given(z.object({ id: z.string() })),
  discardWork: returns().given(z.object({ id: z.string() })),
  clearRecentFolders: returns().given(nothing),
};

export interface ProjectEvents {
  status: ProjectStatus;
  problems: ProblemList;
  /** There may be some: the window asks, since it may not have been listening. */
  recoveryNews: null;
}
