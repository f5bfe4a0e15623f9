// The backend tells the window in words why it did not open the path that it was started with.
// These are the words for a file that may still be imported.
const BEFORE_PATH = 'Cannot open ';
const AFTER_PATH = ': it is neither a project folder nor a sheet named like src_U+0000.png.';

export function notAProjectMessage(filePath: string): string {
  return BEFORE_PATH + filePath + AFTER_PATH;
}

/** The inverse. Undefined for any other message. */
export function pathThatIsNotAProject(message: string): string | undefined {
  const isSuch = message.startsWith(BEFORE_PATH) && message.endsWith(AFTER_PATH);
  return isSuch ? message.slice(BEFORE_PATH.length, -AFTER_PATH.length) : undefined;
}
