import { accountIn, categoryIn, decimalsOf, entriesOf, formatDecimal, subtract, washOf } from '@lek/domain';
import type { ByParticipant, Family, Named, Transaction } from '@lek/domain';
import type { Batches } from './tables.ts';

const ROOTS = { asset: 'assets', liability: 'liabilities', expense: 'expenses', income: 'income', equity: 'equity' };

/** A journal has no escapes, so a mark that it would act on becomes its full-width twin. */
function inert(text: string, marks: RegExp): string {
  return text.replaceAll(/\s+/g, ' ').replaceAll(marks, (mark) => String.fromCharCode(mark.charCodeAt(0) + 0xfee0));
}

/** Two names that differ only in their spaces must not become one account. */
function accountNames(records: readonly Named[]): Map<number, string> {
  const taken = new Set<string>();
  return new Map(
    records.map(({ id, name }) => {
      let unique = inert(name, /[:;]/g);
      while (taken.has(unique)) unique += ` ${id}`;
      taken.add(unique);
      return [id, unique];
    }),
  );
}

/** For hledger and Ledger. Each account and category has a sub-account for each person, and so has the wash. */
export async function* journal(family: Family, batches: Batches): AsyncGenerator<string> {
  const { currency } = family;
  const people = accountNames(family.participants);
  const [accounts, categories] = [accountNames(family.accounts), accountNames(family.categories)];

  function postings(parent: string, amounts: ByParticipant, note = ''): string[] {
    // In a comment, `date:` and `[…]` would move the posting to another day.
    const comment = note === '' ? '' : `  ; ${inert(note, /[:[\]]/g)}`;
    return entriesOf(amounts).map(
      ([id, amount]) =>
        `    ${parent}:${people.get(id)}  ${formatDecimal(amount, decimalsOf(currency))} ${currency}${comment}\n`,
    );
  }

  function entry(transaction: Transaction): string {
    const { id, date, description, postId, movements, items } = transaction;
    return [
      // After the number, a description cannot be taken for a status or a code.
      `\n${date} ${postId ? '* ' : ''}(${id}) ${inert(description, /;/g)}`.trimEnd(),
      '\n',
      ...movements.flatMap(({ accountId, shares }) =>
        postings(`${ROOTS[accountIn(family, accountId).kind]}:${accounts.get(accountId)}`, shares),
      ),
      ...items.flatMap(({ categoryId, allocations, description: note }) => {
        const parent = `${ROOTS[categoryIn(family, categoryId).kind]}:${categories.get(categoryId)}`;
        return postings(parent, subtract({}, allocations), note);
      }),
      ...postings('wash', washOf(transaction)),
    ].join('');
  }

  yield `; Exported from LEK. Under wash, a positive balance is owed to that person by the family.\ncommodity ${currency}\n`;
  for await (const batch of batches) yield batch.map(entry).join('');
}
