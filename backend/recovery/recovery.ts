import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { LeftWork, RecoveryNews, RecoveryNotice } from '../../core/api/project';
import type { Change } from '../../core/document/change';
import { UserError, messageOf } from '../../core/errors';
import { attempt, realPathOf } from '../files';
import { OpenProject } from '../open-project';
import {
  type JournalContents,
  type Label,
  NewerJournalError,
  decodeJournal,
  decodeLabel,
} from './format';
import { DRAFT_SUFFIX, Journal } from './journal';
import { holdJournalPath, isInUse, releaseJournalPath } from './ownership';
import { rebase, sameFont } from './rebase';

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

  constructor(
    settingsFolder: string,
    private readonly load: (folder: string) => Promise<OpenProject>,
    private readonly onNotice: () => void,
  ) {
    this.folder = path.resolve(settingsFolder, 'recovery');
  }

  /** Each notice is handed out once. */
  takeNews(): RecoveryNews {
    const leftWork = this.leftWork();
    const isJournalFailing = this.#toldTexts.has(UNPROTECTED);
    return {
      leftWork,
      notices: this.#notices.splice(0),
      journalFolder: this.folder,
      isJournalFailing,
    };
  }

  startJournal(project: OpenProject, filePath = holdJournalPath(this.folder)): JournaledProject {
    const label = (): Label => ({ name: project.font.info.name, folder: project.folder });
    const journal = new Journal(filePath, project.font.toData(), label, (error) =>
      this.#tellOnce(UNPROTECTED, messageOf(error)),
    );
    return { project, journal };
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
    const { label, savedFont, editedFont } = contents;
    const text = `Recovered your unsaved changes to ${editedFont.info.name}.`;
    let whyUntitled: string[] = [];
    if (label.folder) {
      try {
        const project = await this.load(label.folder);
        const changes = rebase(savedFont, editedFont, project.font);
        if (!changes) throw new UserError(`The same parts have since changed in ${label.folder}.`);
        const details = sameFont(savedFont, project.font)
          ? []
          : ['Its files have changed since, in other places. You now have both sets of changes.'];
        const resumed = this.#resume(project, changes, filePath);
        if (changes.length > 0) this.#notices.push({ text, details });
        return resumed;
      } catch (error) {
        whyUntitled = [
          messageOf(error),
          'So your version is open as an untitled font. Use Save As to keep it.',
        ];
      }
    }
    const recovered = this.startJournal(new OpenProject(editedFont), filePath);
    recovered.project.savedStateId = randomUUID();
    recovered.journal.record([]);
    this.#notices.push({ text, details: whyUntitled });
    return recovered;
  }

  /** Without changes, the save had finished and only the journal's reset had not. */
  #resume(project: OpenProject, changes: Change[], filePath: string): JournaledProject {
    const recovered = this.startJournal(project, filePath);
    if (changes.length > 0) {
      project.edit(changes, randomUUID());
      recovered.journal.record(changes);
    }
    return recovered;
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
