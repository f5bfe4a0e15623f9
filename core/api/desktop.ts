// How the desktop shell carries the API: as MessagePack, like the browser shell, so that values
// arrive alike in both. Electron's context bridge would clone each typed array by itself, with the
// whole buffer behind it: a copy of the sheet for every glyph in a message.

/** What the preload script gives the page. */
export interface DesktopPort {
  call(name: string, packedArgs: Uint8Array): Promise<Uint8Array>;
  onEvent(listener: (packedEvent: Uint8Array) => void): void;
  pathOfDroppedFile(file: unknown): string;
}
