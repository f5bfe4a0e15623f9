export const MAX_SHEET_PIXELS = 64_000_000;
export const MAX_FILE_BYTES = 256 * 1024 * 1024;
export const MAX_CELL_SIDE_PX = 64;
