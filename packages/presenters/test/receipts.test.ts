import { randomBytes } from 'node:crypto';
import { createReceipts } from '@lek/presenters';
import { describe, expect, it } from 'vitest';
import { openEditor } from './editing.ts';
import { family, soon, withCall } from './window.ts';

const bytes = Buffer.concat([Buffer.from('%PDF-1.7\n'), randomBytes(100_000)]);

describe("an editor's receipts", () => {
  it('wait for a new transaction, survive a failed upload, and are there when it is opened again', async () => {
    const ledger = await family();
    let failures = 1;
    const attach = (input) =>
      failures-- > 0 ? Promise.reject(new Error('no network')) : ledger.client.receipts.attach(input);
    const { session, show, editor, type } = await openEditor(
      ledger,
      {},
      { client: withCall(ledger.client, 'receipts', 'attach', attach) },
    );
    const receipts = show(createReceipts(session, editor));
    await receipts.add([new File(['<html>'], 'page.png'), new File([bytes], 'till.pdf')]);
    expect(receipts.state.getState().problems).toEqual([expect.stringContaining('"page.png" is not a picture')]);

    type({ description: 'Shop', amount: '5', category: 'Groceries' });
    await editor.save();
    expect(receipts.all()).toMatchObject([{ name: 'till.pdf' }]);
    await editor.save();
    expect(receipts.all()).toEqual([]);

    const [stored, ...others] = await ledger.transactions();
    const again = await openEditor(ledger, { edit: stored.id });
    const { content } = again.show(createReceipts(again.session, again.editor));
    await expect.poll(() => content.state.getState().data?.type, soon).toBe('application/pdf');
    expect([bytes.equals(content.state.getState().data.bytes), others]).toEqual([true, []]);
  });
});
