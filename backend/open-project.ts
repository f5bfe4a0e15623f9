import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { type Size, sameSize } from '../core/bitmap';
import type { Change, Effect } from '../core/document/change';
import type { FontDocument } from '../core/document/document';
import { sameFont } from '../core/document/merge';
import { UserError } from '../core/errors';
import { codePointsOfChangedSheets } from '../core/font/changed-sheets';
import { PixelFont } from '../core/font/pixel-font';
import { type CompiledAbf, LiveAbf, compileAbf, fitsAbf } from '../core/formats/abf/abf';
import type { Problem } from '../core/problems/problem';
import { encodeSheet } from '../core/sheets/encode';
import { convertSheet } from '../core/sheets/misreading';
import type { Sheet } from '../core/sheets/sheet';
import { attempt, statOf } from './files';
import {
  type FolderChange,
  type FolderReading,
  findMovedFiles,
  isSheetFileName,
  readFolder,
} from './outside/read-folder';
import { decodePng } from './png';
import { type StoredFiles, originalBytes } from './project/load';
import type { ProjectLocation } from './project/locate';
import { saveProject, saveProjectAs } from './project/save';

const NO_STATE_ID = 'none';

/** The backend's copy of the font in the window, its files, and what is compiled from it. */
export class OpenProject {
  readonly id: string = randomUUID();
  readonly pixelFont: PixelFont;
  stateId: string = randomUUID();
  #savedStateId = this.stateId;
  #troubles: readonly string[] = [];
  readonly #editedFileNames = new Set<string>();
  #glyphCodePoints = new Set<number>();
  #abf: LiveAbf | undefined;
  #compiled: { sheets: readonly Sheet[]; cellSize: Size } | undefined;

  /** Without `stored`, the project is untitled. */
  constructor(
    readonly font: FontDocument,
    private stored?: StoredFiles,
    public fileProblems: readonly Problem[] = [],
  ) {
    this.pixelFont = new PixelFont(font);
    this.#recompile({ wholeFont: true, codePoints: new Set() });
    font.subscribe((effect) => this.#recompile(effect));
  }

  get folder(): string | null {
    return this.stored?.location.folder ?? null;
  }

  get location(): ProjectLocation | undefined {
    return this.stored?.location;
  }

  get hasFontJson(): boolean {
    return this.stored?.fontJson !== undefined;
  }

  /** Why files of the open font could not be read at the last look. It may be their only copy. */
  get troubles(): readonly string[] {
    return this.#troubles;
  }

  get savedStateId(): string {
    return this.#troubles.length > 0 ? NO_STATE_ID : this.#savedStateId;
  }

  get hasUnsavedWork(): boolean {
    return this.stateId !== this.savedStateId;
  }

  get glyphCount(): number {
    return this.#glyphCodePoints.size;
  }

  get abfByteLength(): number | null {
    return this.#abf?.byteLength ?? null;
  }

  edit(changes: readonly Change[], stateId: string): void {
    this.font.apply(changes);
    this.stateId = stateId;
    for (const change of changes) {
      if (change.kind === 'cell') this.#editedFileNames.add(change.address.fileName);
      if (change.kind === 'sheet') this.#editedFileNames.add(change.fileName);
    }
  }

  /** No state in the history is what the files hold. */
  forgetSavedState(): void {
    this.#savedStateId = NO_STATE_ID;
  }

  save(): void {
    if (!this.stored) throw new UserError('This font has no folder yet. Use Save As.');
    this.#saveOver(this.stored);
  }

  saveAs(folder: string): void {
    const { location } = this;
    if (location && [location.folder, location.sheetFolder].includes(path.resolve(folder))) {
      // It may have gone, and be wanted back where it was.
      const { sheetFolder } = location;
      attempt('make the folder', sheetFolder, () => fs.mkdirSync(sheetFolder, { recursive: true }));
      return this.save();
    }
    const moved = this.stored && findMovedFiles(this.stored, folder);
    if (moved) {
      this.#saveOver(moved);
      this.readFolder();
      return;
    }
    this.#noteSaved(saveProjectAs(this.font, folder, this.stored, this.#editedFileNames));
    this.fileProblems = this.#troubles = [];
  }

  /**
   * What other programs have done to the files; undefined while they are at it. Brings
   * `fileProblems` and `troubles` up to date.
   */
  readFolder(): FolderReading | undefined {
    if (!this.stored) return { problems: [] };
    const { sheetFolder } = this.stored.location;
    const reading = readFolder(this.stored, this.font.info.cellSize);
    if (!reading) return undefined;
    const isFolderRead = reading.problems.every(({ fileName }) => fileName);
    const isLookedAt = (fileName: string): boolean => isFolderRead && isSheetFileName(fileName);
    const kept = this.fileProblems.filter(
      ({ fileName }) =>
        fileName && !isLookedAt(fileName) && statOf(path.join(sheetFolder, fileName)),
    );
    this.fileProblems = [...reading.problems, ...kept];
    this.#troubles = this.#troublesIn(reading);
    return reading;
  }

  /** False once a save has overtaken the change. */
  isCurrent({ before }: FolderChange): boolean {
    return before === this.stored;
  }

  /** The change has been merged into the state `fromStateId`, so its files are now ours to replace. */
  acceptChange({ after, incoming }: FolderChange, fromStateId: string): void {
    const { base, theirs, fileNames } = incoming;
    const { info, spacing } = this.font;
    const sheets = fileNames.flatMap((fileName) => this.font.sheet(fileName) ?? []);
    const matchesDisk =
      [...this.#editedFileNames].every((fileName) => fileNames.includes(fileName)) &&
      sameFont({ info, spacing, sheets }, theirs);
    if (fromStateId === this.#savedStateId || matchesDisk) return this.#noteSaved(after);
    this.stored = after;
    // Where the designer kept the window's version, it differs from the file without an edit.
    for (const { fileName } of theirs.sheets) this.#editedFileNames.add(fileName);
    if (!sameFont(base, theirs)) this.forgetSavedState();
  }

  compileAbf(): Promise<CompiledAbf> {
    return this.#abf?.write() ?? compileAbf(this.pixelFont);
  }

  convertedSheet(fileName: string): Sheet {
    const sheet = this.font.sheet(fileName);
    if (!sheet) throw new UserError(`The font has no sheet ${fileName}.`);
    // From the file, with the edits since: dark ink on transparent exists nowhere else.
    const bytes = originalBytes(this.stored, sheet);
    return convertSheet(encodeSheet(sheet, bytes && decodePng(bytes, fileName)), sheet);
  }

  #saveOver(stored: StoredFiles): void {
    const check = (): void => this.#checkFolder(stored);
    this.#noteSaved(saveProject(this.font, stored, this.#editedFileNames, check));
    this.#troubles = [];
  }

  #troublesIn({ problems }: FolderReading): string[] {
    return problems
      .filter(({ fileName }) => !fileName || this.font.sheet(fileName))
      .map(({ message }) => message);
  }

  /** Throws unless the folder will hold just the open font once the edited files are written. */
  #checkFolder(stored: StoredFiles): void {
    const { sheetFolder } = stored.location;
    const reading = readFolder(stored, this.font.info.cellSize);
    if (!reading || reading.change) {
      const changedPath = path.join(sheetFolder, reading?.change?.incoming.fileNames[0] ?? '');
      throw new UserError(
        `Cannot save yet: another program has changed ${changedPath}. Nothing was written.`,
      );
    }
    const trouble = this.#troublesIn(reading).at(0);
    if (trouble && !reading.isRestorable)
      throw new UserError(`${trouble} Inkgrid never overwrites what it cannot read.`);
  }

  #noteSaved(stored: StoredFiles): void {
    this.stored = stored;
    this.#savedStateId = this.stateId;
    this.#editedFileNames.clear();
  }

  #recompile({ wholeFont, codePoints }: Effect): void {
    const before = this.#compiled;
    const { sheets, info } = this.font;
    this.#compiled = { sheets, cellSize: info.cellSize };
    if (!before || !sameSize(before.cellSize, info.cellSize)) {
      this.#glyphCodePoints = new Set(this.pixelFont.codePoints());
      this.#abf = fitsAbf(info.cellSize) ? new LiveAbf(this.pixelFont) : undefined;
      return;
    }
    if (wholeFont) this.#recompileGlyphs(codePointsOfChangedSheets(before.sheets, sheets));
    this.#recompileGlyphs(codePoints);
  }

  #recompileGlyphs(codePoints: ReadonlySet<number>): void {
    for (const codePoint of codePoints) {
      if (this.font.glyphBitmap(codePoint)) this.#glyphCodePoints.add(codePoint);
      else this.#glyphCodePoints.delete(codePoint);
    }
    this.#abf?.recompile(codePoints);
  }
}
