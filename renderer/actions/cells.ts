import type { CellAddress } from '../../core/document/change';
import type { Cell } from '../../core/sheets/sheet';
import { commit, currentFont } from '../state/project';
import { selectedAddresses } from '../state/selection';

/** One undoable step. `edit` must not write into the cell that it is given. */
export function editCells(
  label: string,
  addresses: readonly CellAddress[],
  edit: (cell: Cell, address: CellAddress) => Cell,
): void {
  commit(
    label,
    addresses.flatMap((address) => {
      const cell = currentFont().cell(address);
      return cell ? [{ kind: 'cell' as const, address, cell: edit(cell, address) }] : [];
    }),
  );
}

export function editSelectedCells(
  label: string,
  edit: (cell: Cell, address: CellAddress) => Cell,
): void {
  editCells(label, selectedAddresses(), edit);
}
