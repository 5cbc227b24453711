import { randomBytes } from 'node:crypto';
import { MAX_RECEIPT_BYTES } from '@lek/domain';
import { LedgerDocument } from '@lek/formats/document';
import { backends, openEmpty, openFamily, paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';
import { exportAttachments, importDocument } from '../src/documents.ts';

const pdf = (size) => Buffer.concat([Buffer.from('%PDF-1.7\n'), randomBytes(size - 9)]);
const shop = (ledger) => ledger.record(paidFrom('Joint wallet').item(-100, parents));
const attach = (ledger, { id }, content, name = 'till.png') =>
  ledger.client.receipts.attach({ transactionId: id, name, base64: content.toString('base64') });
const holds = async (ledger, { id }, content) =>
  (await ledger.client.receipts.content({ id })).base64 === content.toString('base64');

describe.each(backends)('receipts with $orm on $database', (backend) => {
  it('stores content once, tells its type from it, and lists without it', async () => {
    const ledger = await openFamily(backend);
    const [first, second, content] = [await shop(ledger), await shop(ledger), pdf(300_000)];
    await ledger.client.posts.create({ through: '2026-12-31' });
    const { receipt } = await attach(ledger, first, content);
    expect(receipt).toMatchObject({ type: 'application/pdf', sizeBytes: 300_000 });
    expect(await attach(ledger, first, content)).toEqual({ receipt, revision: null });
    await attach(ledger, second, content);
    expect(await ledger.open.ledger.read(async ({ store }) => (await store.rows('receiptParts')).length)).toBe(2);

    const statements = [];
    const fresh = await ledger.reopen(backend.orm, (sql) => statements.push(sql));
    expect(await fresh.client.receipts.list({ transactionIds: [first.id, second.id] })).toHaveLength(2);
    expect(statements.join()).not.toContain('receipt_parts');
    expect(await holds(fresh, receipt, content)).toBe(true);
  });

  it('refuses a page, a drawing, an empty file and one that is too large', async () => {
    const ledger = await openFamily(backend);
    const transaction = await shop(ledger);
    for (const text of ['<html>%PDF-1.7', '<svg xmlns="http://www.w3.org/2000/svg"/>']) {
      await expect(attach(ledger, transaction, Buffer.from(text))).rejects.toThrow('"till.png" is not a picture');
    }
    await expect(attach(ledger, transaction, Buffer.alloc(0))).rejects.toThrow('is empty');
    await expect(attach(ledger, transaction, Buffer.alloc(MAX_RECEIPT_BYTES + 1))).rejects.toThrow(
      'larger than the 25 MB',
    );
    await expect(attach(ledger, { id: 99 }, pdf(20))).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });

  it('goes with its transaction, and comes back with it', async () => {
    const ledger = await openFamily(backend);
    const [transaction, content] = [await shop(ledger), pdf(50)];
    const { receipt } = await attach(ledger, transaction, content);
    await ledger.client.transactions.update({ ...transaction, description: 'Edited' });
    const deleted = await ledger.client.transactions.delete({ id: transaction.id, version: 2 });
    expect(await ledger.client.receipts.list({ transactionIds: [transaction.id] })).toEqual([]);
    const undone = await ledger.client.history.revert(deleted);
    await ledger.client.history.revert(await ledger.client.history.revert(undone));
    expect(await holds(ledger, receipt, content)).toBe(true);
  });

  it('travels with the document, whose files may follow later but must be unaltered', async () => {
    const ledger = await openFamily(backend);
    const content = pdf(50);
    await attach(ledger, await shop(ledger), content);
    const files = await ledger.open.ledger.read((books) => Array.fromAsync(exportAttachments(books)));
    const document = await ledger.export();
    expect(files).toEqual([{ file: document.receipts[0].file, content }]);

    const copy = await openEmpty(backend);
    const importWith = async (file) =>
      importDocument(copy.open.ledger, await LedgerDocument.of(document), { attachments: async () => file });
    await expect(importWith(pdf(50))).rejects.toThrow(/^receipts\[0] \("till.png"\): .* has been altered/);
    await expect(importWith(undefined)).rejects.toThrow('is not among the attachments');
    await copy.import(document);
    const [receipt] = await copy.client.receipts.list({ transactionIds: [1] });
    await expect(holds(copy, receipt, content)).rejects.toThrow('imported without its file');
    await importWith(content);
    expect(await holds(copy, receipt, content)).toBe(true);
    expect(await copy.export()).toEqual(document);
    expect((await importWith(content)).revision).toBeNull();
  });
});
