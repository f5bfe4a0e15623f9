import { z } from 'zod';
import { codePointSchema } from '../document/schemas';
import { ENCODINGS, type Encoding } from '../unicode/encodings';
import type { NameMatch } from '../unicode/name-search';
import { MAX_NAME_QUERY_LENGTH } from '../unicode/query';
import type { CharacterUse } from '../unicode/text-characters';
import { pathSchema, returns } from './call';

export interface TextScan {
  /** Null for pasted text, and for a file whose encoding the designer has yet to choose. */
  readonly encoding: Encoding | null;
  /** A few lines of a file, those that depend on the encoding first. */
  readonly sample: string;
  /** Why the characters cannot be listed. */
  readonly objection?: string;
  readonly characters: readonly CharacterUse[];
}

const encodingSchema = z.enum(Object.keys(ENCODINGS) as Encoding[]);

export const unicodeCalls = {
  characterName: returns<string>().given(z.object({ codePoint: codePointSchema })),
  characterNames: returns<string[]>().given(
    z.object({ codePoints: z.array(codePointSchema).max(1000) }),
  ),
  searchNames: returns<NameMatch[]>().given(
    z.object({ query: z.string().max(MAX_NAME_QUERY_LENGTH) }),
  ),
  scanText: returns<TextScan>().given(z.object({ text: z.string(), readsEscapes: z.boolean() })),
  /** Without an encoding, only a Unicode one is tried. */
  scanTextFile: returns<TextScan>().given(
    z.object({ path: pathSchema, encoding: encodingSchema.optional(), readsEscapes: z.boolean() }),
  ),
};
