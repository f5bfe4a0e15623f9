import { z } from 'zod';

/** One call of the API: the schema that guards its argument, and the type of its answer. */
export interface Call<Schema extends z.ZodType, Result> {
  readonly schema: Schema;
  /** Never set; it only carries the type. */
  readonly result?: Result;
}

/** `returns<Answer>().given(schema)` */
export function returns<Result = undefined>(): {
  given<Schema extends z.ZodType>(schema: Schema): Call<Schema, Result>;
} {
  return { given: (schema) => ({ schema }) };
}

export const nothing = z.strictObject({});
export const pathSchema = z
  .string()
  .min(1)
  .max(4096)
  .refine((path) => !path.includes('\0'), 'a path cannot hold a NUL');

type Calls = Record<string, Call<z.ZodType, unknown>>;
export type ArgsOf<C extends Calls[string]> = z.output<C['schema']>;
export type ResultOf<C> = C extends Call<z.ZodType, infer Result> ? Result : never;

/** What implements a group of calls. */
export type Handlers<Group extends Calls> = {
  [Name in keyof Group]: (
    args: ArgsOf<Group[Name]>,
  ) => ResultOf<Group[Name]> | Promise<ResultOf<Group[Name]>>;
};
