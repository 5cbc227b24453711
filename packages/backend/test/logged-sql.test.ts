import { withoutValues } from '@lek/database';
import { backends, openFamily, paidFrom, parents } from '@lek/testing';
import { describe, expect, it } from 'vitest';

it.each([
  [`insert into "t1" values (?, -1600, 2.5, 1e+21, NULL)`, `insert into "t1" values (?, ?, ?, ?, NULL)`],
  ['select `a0`.x1, b2.y - 3 from t where z = $12', 'select `a0`.x1, b2.y - ? from t where z = $12'],
  [`where a = 'Ann''s "4"' and b = E'\\\\' and c = x'00ff'`, 'where a = ? and b = ? and c = ?'],
])('%s is logged as %s', (sent, logged) => expect(withoutValues(sent)).toBe(logged));

describe.each(backends)('the SQL that is logged with $orm on $database', (backend) => {
  it('holds no amount, word, date or secret, whether written, searched for or summed', async () => {
    const statements = [];
    const books = await (await openFamily(backend)).reopen(backend.orm, (sql) => statements.push(sql));
    const { client } = books;
    const receipt = paidFrom('Joint wallet').on('2031-07-19').called("Zanzibar's 'figs'");
    const saved = await books.record(receipt.item(-975310, parents, 'Groceries', 'Quince'));
    const edited = await client.transactions.update({ ...saved, description: 'Zanzibar dates' });
    await client.history.revert(edited);
    const criteria = { text: 'zanzibar', amounts: { from: 864200, to: 975310 }, dates: { from: '2031-07-19' } };
    expect(await books.transactions(criteria)).toHaveLength(1);
    await client.items.list({ criteria });
    await client.reports.summary({ criteria });
    await client.transactions.suggest({ text: 'zanzibar' });
    await client.accounts.register({ accountId: books.account('Joint wallet').id, criteria });
    await client.budgets.set({
      budgets: [{ categoryId: books.category('Toys').id, from: '2031-07', amount: -864200 }],
    });
    await client.posts.create({ through: '2031-07-19' });
    await client.users.add({ name: 'Xanthe', role: 'admin', password: 'correct horse' });

    const log = statements.join('\n');
    for (const table of ['movements', 'allocations', 'account_totals', 'budgets', 'users'])
      expect(log).toContain(table);
    expect(log.match(/.{0,60}(975310|487655|864200|2031|zanzibar|figs|quince|xanthe|scrypt)/gi)).toBeNull();
  });
});
