import type * as electron from 'electron';

/** Electron is passed in, so that tests can pass a stand-in where its runtime cannot be had. */
export type Electron = Pick<
  typeof electron,
  | 'app'
  | 'BrowserWindow'
  | 'dialog'
  | 'ipcMain'
  | 'Menu'
  | 'nativeTheme'
  | 'net'
  | 'protocol'
  | 'screen'
  | 'session'
  | 'utilityProcess'
>;
