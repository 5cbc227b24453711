import type { Environment } from '@lek/presenters';
import { takeStreamSlot } from './stream-slots.ts';

export function browserEnvironment(): Environment {
  return {
    locale: navigator.language,
    nowMs: () => Date.now(),
    // `randomUUID` is missing from pages served over plain HTTP, as on a home network.
    newKey: () =>
      Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join(''),
    takeStreamSlot,
    storage: localStorage,
    addressBar: {
      read: () => location.hash,
      push: (hash) => history.pushState(null, '', hash),
      replace: (hash) => history.replaceState(null, '', hash),
      listen(listener) {
        addEventListener('hashchange', listener);
        return () => removeEventListener('hashchange', listener);
      },
    },
  };
}
