import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { compileFunction, runInNewContext } from 'node:vm';

/** Emits an event, and says whether a listener prevented it. */
export function prevented(emitter, name, fields = {}, ...rest) {
  let was = false;
  emitter.emit(name, { ...fields, preventDefault: () => (was = true) }, ...rest);
  return was;
}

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

/** One loaded document. A test types in it, or hangs it. */
class Page extends EventTarget {
  ports = [];
  hasTyping = false;
  isHung = false;

  constructor() {
    super();
    this.addEventListener('beforeunload', (event) => this.hasTyping && event.preventDefault());
  }

  run(script) {
    if (this.isHung) return new Promise(() => {});
    return runInNewContext(script, { Event, dispatchEvent: (event) => this.dispatchEvent(event) });
  }
}

/** `BrowserWindow`. Once it has closed, every use of it but `isDestroyed` throws. */
export class FakeWindow extends EventEmitter {
  page = new Page();
  maximized = false;
  focused = false;
  #destroyed = false;
  #contents = Object.assign(new EventEmitter(), {
    mainFrame: { url: 'about:blank' },
    setWindowOpenHandler: (handler) => (this.onWindowOpen = handler),
    executeJavaScript: async (script) => this.page.run(script),
    isLoadingMainFrame: () => !this.#live(true),
    isCrashed: () => !this.#live(true),
  });

  constructor(options) {
    super();
    this.options = options;
    this.bounds = { x: options.x ?? 0, y: options.y ?? 0, width: options.width, height: options.height };
  }

  #live(value) {
    if (this.#destroyed) throw new TypeError('Object has been destroyed');
    return value;
  }

  /** A page with typing stays, in silence, unless the app overrules it. */
  #unload() {
    if (this.page.hasTyping && !prevented(this.#contents, 'will-prevent-unload')) return false;
    for (const port of this.page.ports) port.close();
    this.page = new Page();
    return true;
  }

  get webContents() {
    return this.#live(this.#contents);
  }

  loadURL(url) {
    const { mainFrame } = this.webContents;
    const isSameDocument = url.includes('#') && url.split('#')[0] === mainFrame.url.split('#')[0];
    if (!isSameDocument && !this.#unload()) return Promise.reject(new Error(`ERR_FAILED (-2) loading '${url}'`));
    mainFrame.url = url;
    this.emit('loaded');
    return Promise.resolve();
  }

  close() {
    if (prevented(this.#live(this), 'close') || !this.#unload()) return;
    this.#destroyed = true;
    this.emit('closed');
  }

  isDestroyed = () => this.#destroyed;
  getNormalBounds = () => this.#live(this.bounds);
  maximize = () => (this.maximized = this.#live(true));
  isMaximized = () => this.#live(this.maximized);
  isMinimized = () => this.#live(false);
  focus = () => {
    this.focused = this.#live(true);
    this.emit('focus');
  };
}

/** Runs the window's built preload as the sandbox would, and does what the page does. Returns the page's port. */
export function connectPage(
  ipcMain,
  window,
  { sender = window.webContents, senderFrame = sender.mainFrame, source } = {},
) {
  const messages = new EventEmitter();
  const pageWindow = { addEventListener: (name, listener) => messages.on(name, listener) };
  const ipcRenderer = {
    postMessage: (channel, _message, ports) =>
      ipcMain.emit(channel, { sender, senderFrame, ports: ports.map(mainPort) }),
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
  window.page.ports.push(port1);
  messages.emit('message', { source: source ?? pageWindow, data: 'lek:port', ports: [port2] });
  return port1;
}
