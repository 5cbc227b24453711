import { EventEmitter } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { dirname, isAbsolute } from 'node:path';
import { fakeNet } from './fake-net.ts';
import { connectPage, FakeWindow, prevented } from './fake-window.ts';

/**
 * As much of the `electron` module as the app uses. `seen` records what it was told, and `answers` are the user's.
 * Launches that share a `computer` share its single-instance lock.
 */
export function fakeElectron({ argv = [], computer = {} } = {}) {
  const seen = { windows: [], messages: [], questions: [], popups: [], foldersShown: [], recentDocuments: [] };
  const answers = { open: [], save: '', button: 0 };
  const exited = Promise.withResolvers();
  const loaded = Promise.withResolvers();
  let isReady = false;
  let isQuitting = false;
  const onlyBeforeReady = (what) => (value) => {
    if (isReady) throw new Error(`${what} must be set before the app is ready`);
    seen[what] = value ?? true;
  };

  const openWindows = () => seen.windows.filter((window) => !window.isDestroyed());

  function shutDown() {
    if (prevented(app, 'will-quit')) isQuitting = false;
    else app.exit(0);
  }

  const app = Object.assign(new EventEmitter(), {
    setName() {},
    setPath() {},
    setAboutPanelOptions() {},
    // It takes --no-sandbox off the command line again, on a system that may allow no sandbox.
    enableSandbox: onlyBeforeReady('sandbox'),
    requestSingleInstanceLock(data) {
      computer.holder ??= app;
      if (computer.holder !== app) computer.holder.emit('second-instance', {}, argv, '/', data);
      return computer.holder === app;
    },
    releaseSingleInstanceLock: () => computer.holder === app && delete computer.holder,
    addRecentDocument: (path) => seen.recentDocuments.push(path),
    whenReady: () => new Promise(setImmediate).then(() => (isReady = true)),
    quit() {
      if (openWindows().length === 0) return shutDown();
      isQuitting = true;
      // A window that stays open calls the quit off.
      for (const window of openWindows()) {
        window.close();
        if (!window.isDestroyed()) break;
      }
      isQuitting = false;
    },
    exit(code) {
      app.releaseSingleInstanceLock();
      exited.resolve(code);
    },
  });

  class BrowserWindow extends FakeWindow {
    constructor(options) {
      if (!isReady) throw new Error('Cannot create BrowserWindow before app is ready');
      if (seen.sandbox && argv.includes('--no-sandbox')) throw new Error('No usable sandbox');
      super(options);
      seen.windows.push(this);
      this.once('loaded', () => loaded.resolve(this));
      this.once('closed', () => {
        if (openWindows().length > 0) return;
        if (isQuitting) shutDown();
        else app.emit('window-all-closed');
      });
    }
  }

  /** Electron remembers no folder from one dialog to the next. */
  const showFolder = (folder = '') => seen.foldersShown.push(isAbsolute(folder) ? folder : 'Downloads');
  const attachedTo = (window) => window.webContents;

  const electron = {
    app,
    BrowserWindow,
    ipcMain: new EventEmitter(),
    nativeTheme: { shouldUseDarkColors: false },
    net: fakeNet(),
    screen: { getAllDisplays: () => [{ workArea: { x: 0, y: 0, width: 1920, height: 1080 } }] },
    Menu: {
      buildFromTemplate: (items) => ({ items, popup: () => seen.popups.push(items) }),
      setApplicationMenu: (menu) => (seen.menu = menu.items),
    },
    protocol: {
      registerSchemesAsPrivileged: onlyBeforeReady('schemes'),
      handle: (_scheme, handler) => (seen.serve = (url) => handler(new Request(url))),
    },
    session: {
      defaultSession: Object.assign(new EventEmitter(), {
        setPermissionRequestHandler: (handler) => (seen.onPermissionRequest = handler),
        setPermissionCheckHandler: (handler) => (seen.onPermissionCheck = handler),
      }),
    },
    dialog: {
      async showOpenDialog(window, { defaultPath }) {
        attachedTo(window);
        showFolder(defaultPath);
        return { canceled: answers.open.length === 0, filePaths: answers.open };
      },
      async showSaveDialog(window, { defaultPath = '' }) {
        attachedTo(window);
        showFolder(dirname(defaultPath));
        return { canceled: answers.save === '', filePath: answers.save };
      },
      showMessageBox: async (window, { detail }) => attachedTo(window) && seen.messages.push(detail),
      showMessageBoxSync(window, { message }) {
        attachedTo(window);
        seen.questions.push(message);
        return answers.button;
      },
      showErrorBox: (_title, detail) => loaded.reject(new Error(detail)),
    },
  };

  /** The page saves a file. The system asks where, unless a listener has said. */
  async function download(content) {
    let path;
    const item = Object.assign(new EventEmitter(), { setSavePath: (chosen) => (path = chosen) });
    electron.session.defaultSession.emit('will-download', {}, item);
    path ??= answers.save;
    if (path) await writeFile(path, content);
    item.emit('done', {}, path ? 'completed' : 'cancelled');
  }

  return {
    electron,
    seen,
    answers,
    download,
    connectPage: (window, options) => connectPage(electron.ipcMain, window, options),
    loaded: loaded.promise,
    exited: exited.promise,
  };
}
