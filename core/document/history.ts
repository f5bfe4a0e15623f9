import { sameCell } from '../sheets/sheet';
import type { Change } from './change';
import type { FontDocument } from './document';

interface Step {
  readonly label: string;
  /** Leads to the neighbouring state: back for an undo step, forward for a redo step. */
  readonly changes: readonly Change[];
  /** The id of that state. */
  readonly stateId: string;
}

/** An edit in progress, such as a stroke: visible at once, and one step when finished. */
export interface Gesture {
  apply(changes: readonly Change[]): void;
  finish(): void;
  cancel(): void;
}

/** What a change overwrites, if that is independent of everything else in the font. */
function targetOf(change: Change): string | undefined {
  if (change.kind === 'cell') return `${change.address.fileName}/${change.address.codePoint}`;
  if (change.kind === 'advance') return `advance ${change.codePoint}`;
  return change.kind === 'kerning' ? `kerning ${change.left} ${change.right}` : undefined;
}

/**
 * Undo and redo over a document. Every state has an id that comes back with it, so undoing to the
 * saved state counts as saved.
 */
export class History {
  readonly #undoSteps: Step[] = [];
  readonly #redoSteps: Step[] = [];
  #gesture: Gesture | undefined;

  constructor(
    private readonly font: FontDocument,
    private currentStateId: string,
    /** Told of every list applied to the document, in order, and when a gesture ends. */
    private readonly onChange: (changes: readonly Change[], stateId: string) => void,
  ) {}

  get stateId(): string {
    return this.currentStateId;
  }

  get isGestureOpen(): boolean {
    return this.#gesture !== undefined;
  }

  get undoLabel(): string | undefined {
    return this.#undoSteps.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.#redoSteps.at(-1)?.label;
  }

  /** One step. Cell changes that change nothing are dropped, and an empty step is not recorded. */
  commit(label: string, changes: readonly Change[]): void {
    const gesture = this.begin(label);
    try {
      gesture.apply(changes);
    } finally {
      gesture.finish();
    }
  }

  /** Finishes any gesture still open; calls on a gesture that has ended do nothing. */
  begin(label: string): Gesture {
    this.#gesture?.finish();
    const startStateId = this.currentStateId;
    // In the order made. Of each cell only the first is kept, so a long stroke stays small.
    const inverses: Change[] = [];
    const seenTargets = new Set<string>();
    const end = (keep: boolean): void => {
      if (this.#gesture !== gesture) return;
      this.#gesture = undefined;
      if (inverses.length === 0) return;
      const changes = inverses.reverse();
      if (keep && !changes.every((change) => this.#isIdle(change))) {
        this.#undoSteps.push({ label, changes, stateId: startStateId });
        this.#redoSteps.length = 0;
        this.onChange([], this.currentStateId);
      } else {
        this.#move(changes, startStateId);
      }
    };
    const gesture: Gesture = {
      apply: (changes) => {
        if (this.#gesture !== gesture || changes.every((change) => this.#isIdle(change))) return;
        for (const inverse of this.#move(changes, crypto.randomUUID()).reverse()) {
          const target = targetOf(inverse);
          if (target === undefined) seenTargets.clear();
          else if (seenTargets.has(target)) continue;
          else seenTargets.add(target);
          inverses.push(inverse);
        }
      },
      finish: () => end(true),
      cancel: () => end(false),
    };
    return (this.#gesture = gesture);
  }

  /** Returns the changes that it applied. */
  undo(): readonly Change[] {
    return this.#travel(this.#undoSteps, this.#redoSteps);
  }

  redo(): readonly Change[] {
    return this.#travel(this.#redoSteps, this.#undoSteps);
  }

  #travel(from: Step[], to: Step[]): readonly Change[] {
    this.#gesture?.finish();
    const step = from.pop();
    if (!step) return [];
    const stateId = this.currentStateId;
    to.push({ label: step.label, changes: this.font.apply(step.changes), stateId });
    this.#announce(step.changes, step.stateId);
    return step.changes;
  }

  #move(changes: readonly Change[], stateId: string): Change[] {
    const inverse = this.font.apply(changes);
    this.#announce(changes, stateId);
    return inverse;
  }

  #announce(changes: readonly Change[], stateId: string): void {
    this.currentStateId = stateId;
    this.onChange(changes, stateId);
  }

  #isIdle(change: Change): boolean {
    const { font } = this;
    switch (change.kind) {
      case 'cell': {
        const cell = font.cell(change.address);
        return cell !== undefined && sameCell(cell, change.cell);
      }
      case 'advance':
        return (font.spacing.advances[change.codePoint] ?? null) === change.advance;
      case 'kerning':
        return font.kerning(change.left, change.right) === change.amount;
      case 'info':
        return JSON.stringify(change.info) === JSON.stringify(font.info);
      case 'sheet':
        return false;
    }
  }
}
