export const APP_SCHEME = 'lek';
export const APP_URL = `${APP_SCHEME}://app/`;

/** The one message that passes from the page, through the preload, to the main process. It carries the RPC port. */
export const PORT_CHANNEL = 'lek:port';
