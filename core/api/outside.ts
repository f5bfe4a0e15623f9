export const outsideCalls = {};

export type OutsideEvents = Record<never, never>;
