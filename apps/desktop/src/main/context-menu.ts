import { isAppAddress } from '@lek/contract/channel';
import type { BrowserWindow, ContextMenuParams, MenuItemConstructorOptions as Item } from 'electron';
import type { Electron } from './electron.ts';

function itemsFor({ isEditable, selectionText, editFlags }: ContextMenuParams): Item[] {
  const copy: Item = { role: 'copy', enabled: editFlags.canCopy };
  if (!isEditable) return selectionText === '' ? [] : [copy];
  return [
    { role: 'cut', enabled: editFlags.canCut },
    copy,
    { role: 'paste', enabled: editFlags.canPaste },
    { type: 'separator' },
    { role: 'selectAll', enabled: editFlags.canSelectAll },
  ];
}

/** Unlike a browser, Electron shows nothing on a right click. */
export function offerContextMenu({ Menu }: Electron, window: BrowserWindow, openLink: (url: string) => void): void {
  window.webContents.on('context-menu', (_event, click) => {
    const items = itemsFor(click);
    if (isAppAddress(click.linkURL))
      items.unshift({ label: 'Open in a New Window', click: () => openLink(click.linkURL) });
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window, frame: click.frame ?? undefined });
  });
}
