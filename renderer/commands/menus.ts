import { type Command, type Menu, commandsIn } from './command';
import { editMenu } from './edit';
import { fileMenu } from './file';
import { fontMenu } from './font';
import { glyphMenu } from './glyph';
import { goMenu } from './go';
import { helpMenu } from './help';
import { previewMenu } from './preview';
import { sheetMenu } from './sheet';
import { toolsMenu } from './tools';
import { viewMenu } from './view';

/** The command table. The native menu, the in-page menu and the keys all read it. */
export function menus(): Menu[] {
  return [
    fileMenu(),
    editMenu,
    toolsMenu,
    glyphMenu,
    sheetMenu,
    fontMenu,
    goMenu,
    { ...viewMenu, sections: [...viewMenu.sections, [previewMenu()]] },
    helpMenu,
  ];
}

export function allCommands(): Command[] {
  return menus().flatMap(commandsIn);
}
