import { z } from 'zod';
import type { OutsideChange } from '../document/merge';
import { returns } from './call';

export interface IncomingChange extends OutsideChange {
  /** The same for as long as the files stay the same. */
  readonly id: string;
  /** Changed, added and removed. */
  readonly fileNames: readonly string[];
  readonly removedNames: readonly string[];
}

export interface OutsideReading {
  readonly change: IncomingChange | null;
  /** Why files that were read before cannot be now. The window keeps its version of them. */
  readonly troubles: readonly string[];
  /** Files are changing, or one has just gone and may be on its way back: ask again after this long. */
  readonly retryAfterMs?: number;
}

export const outsideCalls = {
  /** How the folder differs from what was last read or saved. The font stays as it is. */
  readOutside: returns<OutsideReading>().given(z.object({ projectId: z.string() })),
  /**
   * Follows the `edit` that merged a change into the state `fromStateId`. Only from here on may a
   * save replace the changed files.
   */
  acceptOutside: returns().given(
    z.object({ projectId: z.string(), changeId: z.string(), fromStateId: z.string() }),
  ),
};

export interface OutsideEvents {
  /** The folder may have changed. */
  outsideChange: { readonly projectId: string };
}
