import { z } from 'zod';
import { pathSchema } from './call';

/** The characters that its parts name between them. With no part, the whole font. */
export const subsetSchema = z.object({
  /** "20-7E, A0-FF" */
  ranges: z.string().max(100_000).optional(),
  /** By their Unicode names. */
  blocks: z.array(z.string()).max(1000).optional(),
  /** Read again at each export, so that the font follows the text. */
  textFile: pathSchema.optional(),
  encoding: z.string().optional(),
});
export type Subset = z.infer<typeof subsetSchema>;
