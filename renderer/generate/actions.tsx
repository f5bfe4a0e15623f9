import {
  ACCENTED_SETS,
  GRAPHIC_SETS,
  generateAccented,
  generateGraphics,
} from '../../core/generate/generators';
import { type Proposal, proposalChanges } from '../../core/generate/proposal';
import { countOf } from '../../core/words';
import { showDialog } from '../dialogs/host';
import { notify } from '../state/notices';
import { commit, currentFont, useProject } from '../state/project';
import { selectCell } from '../state/selection';
import { type Generation, GenerateDialog } from './generate-dialog';

async function offer(undoLabel: string, generation: Generation): Promise<void> {
  const chosen = await showDialog<readonly Proposal[]>((close) => (
    <GenerateDialog generation={generation} close={close} />
  ));
  if (!chosen?.length) return;
  const font = currentFont();
  commit(undoLabel, proposalChanges(font, chosen, useProject.getState().status.unreadFileNames));
  selectCell(font.addressOf(chosen[0].codePoint) ?? null);
  notify('success', `Generated ${countOf(chosen.length, 'glyph')}.`);
}

export function buildAccentedLetters(): Promise<void> {
  return offer('Build Accented Letters', {
    title: 'Build accented letters',
    explanation: 'Each is made of a letter and a mark that this font already has.',
    sets: ACCENTED_SETS,
    initialSets: ACCENTED_SETS.slice(0, 2),
    generate: generateAccented,
  });
}

export function generateGraphicCharacters(): Promise<void> {
  return offer('Generate Glyphs', {
    title: 'Generate boxes, blocks and Braille',
    explanation: 'They fill the cell. Lines follow the font’s own ─ and │, if it has them.',
    sets: GRAPHIC_SETS,
    initialSets: GRAPHIC_SETS.slice(0, 2),
    generate: generateGraphics,
  });
}
