// Apart from the API's schemas, so that the window can read them without loading zod.

/** In UTF-16 units. */
export const MAX_SAMPLE_LENGTH = 4000;
export const MAX_VIEW_SIDE_PX = 8192;
export const MAX_VIEW_TEXT_SIZE_PX = 1024;
export const MAX_VIEWS = 16;
