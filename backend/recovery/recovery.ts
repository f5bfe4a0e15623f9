import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { LeftWork, RecoveryNews, RecoveryNotice } from '../../core/api/project';
import type { FontDocument } from '../../core/document/document';
import { mergeOutsideChange, sameFont } from '../../core/document/merge';
import { UserError, messageOf } from '../../core/errors';
import { attempt, realPathOf } from '../files';
import { OpenProject } from '../open-project';
import { type LoadedProject, loadProject } from '../project/load';
import { projectAsSaved } from './as-saved';
import {
  type JournalContents,
  type Label,
  NewerJournalError,
  decodeJournal,
  decodeLabel,
} from './format';
import { DRAFT_SUFFIX, Journal } from './journal';
import { holdJournalPath, isInUse, releaseJournalPath } from './ownership';

const UNPROTECTED = 'Unsaved changes cannot be kept safe from a crash. Save often.';

export interface JournaledProject {
  readonly project: OpenProject;
  readonly journal: Journal;
}

/** The folder of journals: starts new ones, and brings back the work in those left behind. */
export class Recovery {
  readonly folder: string;
  readonly #notices: RecoveryNotice[] = [];
  readonly #toldTexts = new Set<string>();
  #isJournalFailing = false;

  constructor(
    settingsFolder: string,
    private readonly onNotice: () => void,
  ) {
    this.folder = path.resolve(settingsFolder, 'recovery');
  }

  /** Each notice is handed out once. */
  takeNews(): RecoveryNews {
    const leftWork = this.leftWork();
    return {
      leftWork,
      notices: this.#notices.splice(0),
      journalFolder: this.folder,
      isJournalFailing: this.#isJournalFailing,
    };
  }

  startJournal(project: OpenProject, filePath = holdJournalPath(this.folder)): JournaledProject {
    // The window drops the last font's notices, so a failure is told again of this one.
    this.#isJournalFailing = false;
    this.#toldTexts.delete(UNPROTECTED);
    const label = (): Label => ({ name: project.font.info.name, folder: project.folder });
    const journal = new Journal(filePath, project.font.toData(), label, (error) => {
      if (this.#isJournalFailing === !!error) return;
      this.#isJournalFailing = !!error;
      if (error) this.#tellOnce(UNPROTECTED, messageOf(error));
      this.onNotice();
    });
    return { project, journal };
  }

  /** For a font of which no state is on disk. */
  startUnsaved(font: FontDocument, filePath?: string): JournaledProject {
    const started = this.startJournal(new OpenProject(font), filePath);
    started.project.forgetSavedState();
    started.journal.keep();
    return started;
  }

  /** The journals that no running instance holds, newest first. */
  leftWork(): LeftWork[] {
    const found: LeftWork[] = [];
    for (const id of this.#fileNames()) {
      const filePath = path.join(this.folder, id);
      const isDraft = id.endsWith(`.journal${DRAFT_SUFFIX}`);
      if (!(isDraft || id.endsWith('.journal')) || isInUse(filePath)) continue;
      try {
        if (isDraft) {
          fs.rmSync(filePath);
        } else {
          const label = decodeLabel(fs.readFileSync(filePath));
          found.push({ ...label, id, editedAtMs: fs.statSync(filePath).mtimeMs });
        }
      } catch (error) {
        if (!isDraft) this.#reportUnread(filePath, error);
      }
    }
    return found.sort((a, b) => b.editedAtMs - a.editedAtMs);
  }

  /** The newest work that was left: on the project in `folder`, if one is given. */
  async recoverNewest(folder?: string): Promise<JournaledProject | undefined> {
    for (const work of this.leftWork()) {
      if (folder && !(work.folder && realPathOf(work.folder) === realPathOf(folder))) continue;
      const recovered = await this.recover(work.id);
      if (recovered) return recovered;
    }
    return undefined;
  }

  /** Undefined if the journal cannot be read, or another instance was quicker. */
  async recover(id: string): Promise<JournaledProject | undefined> {
    const filePath = holdJournalPath(this.folder);
    let readPath = path.join(this.folder, id);
    let contents: JournalContents;
    try {
      fs.renameSync(readPath, filePath);
      readPath = filePath;
      contents = decodeJournal(fs.readFileSync(filePath));
      if (contents.isDamaged) fs.copyFileSync(filePath, `${filePath}.damaged`);
    } catch (error) {
      this.#reportUnread(readPath, error);
      releaseJournalPath(filePath);
      return undefined;
    }
    const recovered = await this.#restore(contents, filePath);
    if (contents.isDamaged) {
      this.#tellOnce(
        'The recovery journal is damaged, so the latest changes may be missing.',
        `It is kept as ${filePath}.damaged.`,
      );
    }
    await recovered.journal.ready;
    return recovered;
  }

  /** Throws unless `id` names a journal that was left behind. */
  checkIsLeft(id: string): void {
    if (!this.leftWork().some((work) => work.id === id))
      throw new UserError('That work has been recovered or discarded in another window.');
  }

  discard(id: string): void {
    this.checkIsLeft(id);
    const filePath = path.join(this.folder, id);
    attempt('remove', filePath, () => fs.rmSync(filePath));
  }

  async #restore(contents: JournalContents, filePath: string): Promise<JournaledProject> {
    const { label, editedFont } = contents;
    const text = `Recovered your unsaved changes to ${editedFont.info.name}.`;
    let whyUntitled: string[] = [];
    if (label.folder) {
      try {
        const resumed = this.#resume(contents, await loadProject(label.folder), filePath);
        if (resumed.project.hasUnsavedWork)
          this.#notices.push({ text, details: [], endsAtSave: true });
        return resumed;
      } catch (error) {
        whyUntitled = [
          messageOf(error),
          'So your version is open as an untitled font. Use Save As to keep it.',
        ];
      }
    }
    this.#notices.push({ text, details: whyUntitled, endsAtSave: true });
    return this.startUnsaved(editedFont, filePath);
  }

  #resume(
    { savedFont, editedFont }: JournalContents,
    loaded: LoadedProject,
    filePath: string,
  ): JournaledProject {
    const { font, stored, fileProblems } = loaded;
    // The save had finished, and only the journal's reset had not.
    if (sameFont(editedFont, font))
      return this.startJournal(new OpenProject(font, stored, fileProblems), filePath);
    const { changes } = mergeOutsideChange(savedFont, { base: savedFont, theirs: editedFont });
    const project = projectAsSaved(savedFont, loaded);
    const resumed = this.startJournal(project, filePath);
    if (changes.length > 0) project.edit(changes, randomUUID());
    if (project.hasUnsavedWork) resumed.journal.record(changes);
    return resumed;
  }

  #fileNames(): string[] {
    try {
      return fs.readdirSync(this.folder);
    } catch {
      return [];
    }
  }

  #reportUnread(filePath: string, error: unknown): void {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return;
    if (error instanceof NewerJournalError) {
      const text = 'A newer Inkgrid has left unsaved work. Start that version to recover it.';
      return this.#tellOnce(text, filePath);
    }
    // The system's refusal may pass, so the file stays where the next start will try it again.
    if (syscall) return this.#tellOnce('Unsaved work could not be recovered.', messageOf(error));
    let keptPath = `${filePath}.damaged`;
    try {
      fs.renameSync(filePath, keptPath);
    } catch {
      keptPath = filePath;
    }
    const text = 'Unsaved work could not be recovered: its journal is damaged.';
    this.#tellOnce(text, `It is kept as ${keptPath}.`);
  }

  #tellOnce(text: string, detail: string): void {
    if (this.#toldTexts.has(text)) return;
    this.#toldTexts.add(text);
    this.#notices.push({ text, details: [detail] });
    this.onNotice();
  }
}
