// A project's export targets. They lie beside its sheets in a file of their own, with relative
// paths, so they travel with the project and an export never touches the font. Since that file may
// be a stranger's, the places that this user has agreed to are kept apart, in the preferences.
import path from 'node:path';
import { z } from 'zod';
import { type ExportTarget, type ListedTarget, exportTargetSchema } from '../../core/api/export';
import { UserError, messageOf } from '../../core/errors';
import { decodeUnicodeText } from '../../core/unicode/decode-text';
import { readFile, realPathOf, statOf, writeFilesAtomically } from '../files';
import type { Preferences } from '../preferences';
import { fontOptionsOf } from './font-options';

const FILE_NAME = 'exports.json';
const VERSION = 1;

type TargetId = Pick<ExportTarget, 'formatId' | 'path'>;

const versionSchema = z.object({ version: z.int().min(1) });
const fileSchema = versionSchema.extend({ targets: z.array(exportTargetSchema) });

function withPaths(target: ExportTarget, convert: (filePath: string) => string): ExportTarget {
  const { formatId, source, subset } = target;
  const options = { ...target.options };
  for (const [id, fontPath] of fontOptionsOf(options)) options[id] = convert(fontPath);
  const textFile = subset.textFile && convert(subset.textFile);
  return {
    formatId,
    path: convert(target.path),
    ...(source && { source: { ...source, path: convert(source.path) } }),
    subset: textFile ? { ...subset, textFile } : subset,
    options,
  };
}

/** One file holds one format, but a folder may hold several. */
function isSameTarget(a: TargetId, b: TargetId): boolean {
  return a.path === b.path && (a.formatId === b.formatId || !statOf(a.path)?.isDirectory());
}

function approvalOf({ formatId, path: targetPath }: TargetId): string {
  return `${formatId}:${realPathOf(targetPath)}`;
}

function readTargets(filePath: string): ExportTarget[] {
  if (!statOf(filePath)) return [];
  const text = decodeUnicodeText(readFile(filePath));
  let json: unknown;
  try {
    json = JSON.parse(text ?? '');
  } catch {
    throw new UserError(`Cannot read ${filePath}: it is not JSON.`);
  }
  if ((versionSchema.safeParse(json).data?.version ?? 0) > VERSION)
    throw new UserError(`Cannot read ${filePath}: it is from a newer Inkgrid.`);
  const { data, error } = fileSchema.safeParse(json);
  if (error)
    throw new UserError(
      `Cannot read ${filePath}: "${error.issues[0].path.join('.')}" is missing or wrong.`,
    );
  return data.targets.map((target) =>
    withPaths(target, (each) => path.resolve(path.dirname(filePath), each)),
  );
}

export class ExportTargets {
  #targets: ExportTarget[] = [];
  readonly #approvals: Set<string>;
  #readFault: string | undefined;
  /** The targets could not be stored, and hold until the project is closed. */
  #isAheadOfFile = false;

  /** An untitled project has no folder. */
  constructor(
    private folder: string | null,
    private readonly preferences: Preferences,
  ) {
    this.#approvals = new Set(preferences.values.approvedExports[folder ?? '']);
    this.#reload();
  }

  get filePath(): string | undefined {
    return this.folder === null ? undefined : path.join(this.folder, FILE_NAME);
  }

  /** As last read, without touching the disk. */
  get paths(): string[] {
    return this.#targets.map((target) => target.path);
  }

  list(): { targets: ListedTarget[]; fault?: string } {
    this.#reload();
    const targets = this.#targets.map((target) => ({
      ...target,
      realPath: realPathOf(target.path),
      isApproved: this.#approvals.has(approvalOf(target)),
    }));
    return this.#readFault ? { targets, fault: this.#readFault } : { targets };
  }

  /** Like `forget` and `moveTo`, it returns why the list could not be stored, if so. */
  remember(given: ExportTarget): string | undefined {
    this.#reload();
    const target = withPaths(given, (each) => path.resolve(each));
    const index = this.#targets.findIndex((each) => isSameTarget(each, target));
    const isKnown = JSON.stringify(this.#targets[index]) === JSON.stringify(target);
    this.#targets[index < 0 ? this.#targets.length : index] = target;
    this.#approvals.add(approvalOf(target));
    this.#storeApprovals();
    return isKnown ? undefined : this.#store();
  }

  forget(target: TargetId): string | undefined {
    this.#reload();
    this.#targets = this.#targets.filter((each) => !isSameTarget(each, target));
    this.#approvals.delete(approvalOf(target));
    this.#storeApprovals();
    return this.#store();
  }

  /** After Save As, which may have put back a folder that had gone. The targets still lead to the same places. */
  moveTo(folder: string): string | undefined {
    if (folder === this.folder && statOf(path.join(folder, FILE_NAME))) return undefined;
    this.folder = folder;
    if (this.#targets.length === 0) return undefined;
    this.#storeApprovals();
    return this.#store();
  }

  /** The file may have been edited, or changed by version control. */
  #reload(): void {
    if (!this.filePath || this.#isAheadOfFile || !statOf(path.dirname(this.filePath))) return;
    try {
      this.#targets = readTargets(this.filePath);
      this.#readFault = undefined;
    } catch (error) {
      this.#readFault = messageOf(error);
    }
  }

  #storeApprovals(): void {
    if (this.folder === null) return;
    const { approvedExports } = this.preferences.values;
    this.preferences.update({
      approvedExports: { ...approvedExports, [this.folder]: [...this.#approvals] },
    });
  }

  #store(): string | undefined {
    const { folder, filePath } = this;
    if (folder === null || !filePath) return undefined;
    const relative = (each: string): string =>
      path.relative(folder, each).replaceAll(path.sep, '/') || '.';
    const targets = this.#targets.map((target) => withPaths(target, relative));
    try {
      // Throws for a file that we do not understand, which must not be replaced.
      readTargets(filePath);
      const text = `${JSON.stringify({ version: VERSION, targets }, null, 2)}\n`;
      writeFilesAtomically([{ path: filePath, bytes: Buffer.from(text) }]);
      this.#isAheadOfFile = false;
      return undefined;
    } catch (error) {
      this.#isAheadOfFile = true;
      return `${messageOf(error)} The export targets hold only until this font is closed.`;
    }
  }
}
