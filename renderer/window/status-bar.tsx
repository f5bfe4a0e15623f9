import { Check, CircleDot } from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '../../core/words';
import { fontInfoCommand } from '../commands/file';
import { hasUnsavedWork, useProject } from '../state/project';
import { CommandButton } from '../ui/command-button';

export function StatusBar(): ReactNode {
  const { folder, glyphCount, abfByteLength, isMissingOnDisk } = useProject(
    (state) => state.status,
  );
  const { name, cellSize } = useProject((state) => state.font.info);
  const isUnsaved = useProject(hasUnsavedWork);
  const unsavedText = isMissingOnDisk ? 'Not safe on disk' : 'Unsaved changes';
  return (
    <footer className="status-bar">
      <CommandButton command={fontInfoCommand} className="quiet">
        <span className="ellipsis">{name}</span>
      </CommandButton>
      <span className="ellipsis spacer" title={folder ?? undefined}>
        {folder ?? 'No folder yet'}
      </span>
      <span>
        {cellSize.width}×{cellSize.height}
      </span>
      <span>{countOf(glyphCount, 'glyph')}</span>
      {abfByteLength !== null && <span>.abf {countOf(abfByteLength, 'byte')}</span>}
      <span role="status" className={isUnsaved ? 'save-state unsaved' : 'save-state'}>
        {isUnsaved ? <CircleDot aria-hidden /> : <Check aria-hidden />}
        {isUnsaved ? unsavedText : folder ? 'Saved' : 'No changes'}
      </span>
    </footer>
  );
}
