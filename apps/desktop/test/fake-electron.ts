import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';

/** Electron's `MessagePortMain` around a real port: an emitter, whose messages wait until it is started. */
function mainPort(port) {
  const emitter = new EventEmitter();
  port.on('close', () => emitter.emit('close'));
  return Object.assign(emitter, {
    start: () => port.on('message', (data) => emitter.emit('message', { data })),
    postMessage: (data) => port.postMessage(data),
    close: () => port.close(),
  });
}

/** Emits an event, and says whether a listener prevented it. */
export function prevented(emitter, name, fields = {}, ...rest) {
  let was = false;
  emitter.emit(name, { ...fields, preventDefault: () => (was = true) }, ...rest);
  return was;
}

/** As much of the `electron` module as the app uses. `seen` records what it was told, and `answers` are the user's. */
export function fakeElectron({ isFirstInstance = true } = {}) {
  const seen = { windows: [], messages: [], recentDocuments: [] };
  const answers = { open: [], save: '', button: 0 };
  const exited = Promise.withResolvers();
  const loaded = Promise.withResolvers();
  let isReady = false;
  const onlyBeforeReady = (what) => (value) => {
    if (isReady) throw new Error(`${what} must be set before the app is ready`);
    seen[what] = value ?? true;
  };

  const app = Object.assign(new EventEmitter(), {
    setName() {},
    setPath() {},
    setAboutPanelOptions() {},
    enableSandbox: onlyBeforeReady('sandbox'),
    requestSingleInstanceLock: (data) => ((seen.forFirstInstance = data), isFirstInstance),
    addRecentDocument: (path) => seen.recentDocuments.push(path),
    whenReady: () => new Promise(setImmediate).then(() => (isReady = true)),
    quit: () => prevented(app, 'will-quit') || exited.resolve(0),
    exit: exited.resolve,
  });

  class BrowserWindow extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), {
      mainFrame: { url: 'about:blank' },
      setWindowOpenHandler: (handler) => (seen.onWindowOpen = handler),
    });
    maximized = false;

    constructor(options) {
      super();
      if (!isReady) throw new Error('Cannot create BrowserWindow before app is ready');
      this.options = options;
      this.bounds = { x: options.x ?? 0, y: options.y ?? 0, width: options.width, height: options.height };
      seen.windows.push(this);
    }

    async loadURL(url) {
      this.webContents.mainFrame.url = url;
      loaded.resolve(this);
    }

    getNormalBounds = () => this.bounds;
    maximize = () => (this.maximized = true);
    isMaximized = () => this.maximized;
    isMinimized = () => false;
    focus = () => (seen.focused = true);
  }

  const electron = {
    app,
    BrowserWindow,
    ipcMain: new EventEmitter(),
    nativeTheme: { shouldUseDarkColors: false },
    net: { fetch },
    screen: { getAllDisplays: () => [{ workArea: { x: 0, y: 0, width: 1920, height: 1080 } }] },
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: (menu) => (seen.menu = menu) },
    protocol: {
      registerSchemesAsPrivileged: onlyBeforeReady('schemes'),
      handle: (_scheme, handler) => (seen.serve = (url) => handler(new Request(url))),
    },
    session: {
      defaultSession: {
        setPermissionRequestHandler: (handler) => (seen.onPermissionRequest = handler),
        setPermissionCheckHandler: (handler) => (seen.onPermissionCheck = handler),
      },
    },
    dialog: {
      showOpenDialog: async () => ({ canceled: answers.open.length === 0, filePaths: answers.open }),
      showSaveDialog: async () => ({ canceled: answers.save === '', filePath: answers.save }),
      showMessageBox: async (_window, { detail }) => seen.messages.push(detail),
      showMessageBoxSync: () => answers.button,
      showErrorBox: (_title, detail) => loaded.reject(new Error(detail)),
    },
  };

  /** Runs the window's built preload as the sandbox would, and does what the page does. Returns the page's port. */
  function connectPage(window, { sender = window.webContents, senderFrame = sender.mainFrame, source } = {}) {
    const page = new EventEmitter();
    const pageWindow = { addEventListener: (name, listener) => page.on(name, listener) };
    const ipcRenderer = {
      postMessage: (channel, _message, ports) =>
        electron.ipcMain.emit(channel, { sender, senderFrame, ports: ports.map(mainPort) }),
    };
    const require = (name) => {
      if (name !== 'electron') throw new Error(`A sandboxed preload cannot require ${name}`);
      return { ipcRenderer };
    };
    compileFunction(readFileSync(window.options.webPreferences.preload, 'utf8'), ['require', 'window'])(
      require,
      pageWindow,
    );

    const { port1, port2 } = new MessageChannel();
    page.emit('message', { source: source ?? pageWindow, data: 'lek:port', ports: [port2] });
    return port1;
  }

  return { electron, seen, answers, connectPage, loaded: loaded.promise, exited: exited.promise };
}
