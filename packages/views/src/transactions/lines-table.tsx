import type { TransactionDraft } from '@lek/domain';
import { links, nameIn } from '@lek/presenters';
import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useFamily } from '../app/session.ts';
import { Amount } from '../parts/amount.tsx';
import { Link } from '../parts/link.tsx';
import { SplitLabel } from '../parts/split-bar.tsx';
import classes from './transactions.module.css';

/** A transaction's movements and items, to read. */
export function LinesTable({ transaction: { movements, items } }: { transaction: TransactionDraft }): ReactElement {
  const { accounts, categories } = useFamily();
  return (
    <table className={classes.figures} data-lines>
      {movements.length > 0 && (
        <tbody>
          <tr>
            <th scope="col">Account</th>
            <th scope="col">Whose money</th>
            <th scope="col">Amount</th>
          </tr>
          {movements.map(({ accountId, amount, weights }, index) => (
            <tr key={index}>
              <th scope="row">
                <Link to={links.account(accountId)}>{nameIn(accounts, accountId)}</Link>
              </th>
              <td>
                <SplitLabel weights={weights ?? accounts.find(({ id }) => id === accountId)?.owners ?? {}} />
              </td>
              <td>
                <Amount value={amount} flow />
              </td>
            </tr>
          ))}
        </tbody>
      )}
      {items.length > 0 && (
        <tbody>
          <tr>
            <th scope="col">Item</th>
            <th scope="col">For whom</th>
            <th scope="col">Amount</th>
          </tr>
          {items.map(({ description, categoryId, amount, split }, index) => (
            <tr key={index}>
              <th scope="row" title={description}>
                {description && <bdi>{description} </bdi>}
                <Text span inherit c={description ? 'dimmed' : undefined}>
                  <Link to={links.category(categoryId)}>{nameIn(categories, categoryId)}</Link>
                </Text>
              </th>
              <td>
                <SplitLabel weights={split} />
              </td>
              <td>
                <Amount value={amount} flow />
              </td>
            </tr>
          ))}
        </tbody>
      )}
    </table>
  );
}
