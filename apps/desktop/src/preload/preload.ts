import { ipcRenderer } from 'electron';
import { PORT_CHANNEL } from '@lek/contract/channel';

// The page gets nothing from here. It can only hand one end of its channel to the main process.
window.addEventListener('message', ({ source, data, ports }) => {
  if (source === window && data === PORT_CHANNEL) ipcRenderer.postMessage(PORT_CHANNEL, null, ports.slice(0, 1));
});
