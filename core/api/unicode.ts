import { z } from 'zod';
import { codePointSchema } from '../document/schemas';
import { returns } from './call';

export const unicodeCalls = {
  characterName: returns<string>().given(z.object({ codePoint: codePointSchema })),
};
