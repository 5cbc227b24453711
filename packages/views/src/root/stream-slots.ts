import type { Stop } from '@lek/presenters';

/** A browser gives all the tabs of one address six connections between them, and each stream holds one for good. */
export const MAX_STREAMING_TABS = 3;

function takeLock(name: string): Promise<Stop | undefined> {
  return new Promise((resolve, reject) => {
    navigator.locks
      .request(name, { ifAvailable: true }, (lock) =>
        lock ? new Promise<void>((release) => resolve(release)) : resolve(undefined),
      )
      .catch(reject);
  });
}

export async function takeStreamSlot(): Promise<Stop | undefined> {
  // Electron's windows each have a message port, and need no slot.
  if (!location.protocol.startsWith('http') || !('locks' in navigator)) return () => {};
  for (let slot = 0; slot < MAX_STREAMING_TABS; slot++) {
    const release = await takeLock(`lek-stream-${slot}`).catch(() => () => {});
    if (release) return release;
  }
  return undefined;
}
