import { randomUUID } from 'node:crypto';
import { openSession } from '@lek/presenters';
import { backends, openFamily } from '@lek/testing';
import { expect, onTestFinished } from 'vitest';

/** Presenters never see the ORM, so one pair is enough for them. */
export function family(fields = {}) {
  return openFamily(backends[0], fields);
}

function addressBar(first) {
  const visited = [first];
  const listeners = new Set();
  const tell = () => listeners.forEach((listener) => listener());
  return {
    read: () => visited.at(-1),
    push: (hash) => visited.push(hash),
    replace: (hash) => visited.splice(-1, 1, hash),
    listen(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    followLink(hash) {
      visited.push(hash);
      tell();
    },
    back() {
      visited.pop();
      tell();
    },
  };
}

/** A session as a window has it, at noon on Saturday 10 January 2026 unless told otherwise. */
export async function openWindow(client, { locale = 'en-US', at = '', now = new Date(2026, 0, 10, 12) } = {}) {
  const kept = new Map();
  const bar = addressBar(at);
  const session = await openSession(client, {
    locale,
    nowMs: () => now.getTime(),
    newKey: randomUUID,
    addressBar: bar,
    storage: { getItem: (key) => kept.get(key) ?? null, setItem: (key, value) => kept.set(key, value) },
  });
  onTestFinished(session.close);
  return {
    session,
    bar,
    /** Starts a presenter, as its view would. */
    show(presenter) {
      onTestFinished(presenter.start());
      return presenter;
    },
    notice: () => session.notices.state.getState().notice?.message,
  };
}

/** A query's or a pager's state, once it has nothing more to load. */
export async function loaded({ state }) {
  await expect.poll(() => state.getState().busy, soon).toBe(false);
  return state.getState();
}

/** For `expect.poll`. */
export const soon = { interval: 5, timeout: 10_000 };

/** The client with one procedure replaced, to make the line to the real service slow or faulty. */
export function withCall(client, feature, procedure, replacement) {
  const swap = (target, name, value) => new Proxy(target, { get: (_, key) => (key === name ? value : target[key]) });
  return swap(client, feature, swap(client[feature], procedure, replacement));
}
