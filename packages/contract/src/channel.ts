export const APP_SCHEME = 'lek';
export const APP_URL = `${APP_SCHEME}://app/`;

/** Whether this is the app's page, on any of its screens. */
export function isAppAddress(url: string): boolean {
  return url.split('#')[0] === APP_URL;
}

/** The one message that passes from the page, through the preload, to the main process. It carries the RPC port. */
export const PORT_CHANNEL = 'lek:port';

/** Run in the page, this asks what closing the window would ask. The event is made up, so no dialog follows. */
export const HAS_UNSAVED_WORK = "!dispatchEvent(new Event('beforeunload', { cancelable: true }))";
