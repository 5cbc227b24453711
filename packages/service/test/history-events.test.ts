import { backends, openFamily, paidFrom, parents, runSql } from '@lek/testing';
import { describe, expect, it } from 'vitest';

async function withEntry(backend) {
  const ledger = await openFamily(backend);
  await ledger.record(paidFrom('Joint wallet').item(-1600, parents));
  const latest = async () => (await ledger.client.history.list({})).entries[0];
  const revert = async () => (await ledger.client.history.revert(await latest())).label;
  const store = async (columns) =>
    runSql(ledger.location, `update history_entries set ${columns} where revision = ${(await latest()).revision}`);
  return { latest, revert, store };
}

describe.each(backends)("History's entries with $orm on $database", (backend) => {
  it('say what happened as data, and make their label from that', async () => {
    const { latest, revert, store } = await withEntry(backend);
    await store("label = 'Stale'");
    const { event, label } = await latest();
    expect([event.id, label]).toEqual(['transactionAdded', 'Added "Supermarket"']);
    expect(await revert()).toBe('Undid: Added "Supermarket"');
    expect((await latest()).event).toEqual({ id: 'undid', values: { change: event } });
    expect([await revert(), await revert()]).toEqual(['Redid: Added "Supermarket"', 'Undid: Added "Supermarket"']);
  });

  it.each([
    ['null', 'Added {x}', 'Undid: Added {x}', 'Redid: Added {x}'],
    ['null', 'Undid: Old', 'Redid: Old', 'Undid: Old'],
    ['null', 'Redid: Old', 'Undid: Old', 'Redid: Old'],
    [`'{"id":"fromALaterLek","values":{}}'`, 'New', 'Undid: New', 'Redid: New'],
  ])('with the event %s show the label "%s", and are undone and redone', async (event, label, ...reverted) => {
    const { latest, revert, store } = await withEntry(backend);
    await store(`event = ${event}, label = '${label}'`);
    expect((await latest()).label).toBe(label);
    expect([await revert(), await revert()]).toEqual(reverted);
  });
});
