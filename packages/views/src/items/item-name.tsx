import type { ItemRow } from '@lek/contract';
import { links } from '@lek/presenters';
import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useAddress } from '../app/session.ts';
import { Link } from '../parts/link.tsx';

export function itemName({ description, transactionDescription }: ItemRow): string {
  return [transactionDescription, description].filter(Boolean).join(': ') || 'No description';
}

/** Opens the item's transaction. */
export function ItemName({ row }: { row: ItemRow }): ReactElement {
  const { description, transactionDescription } = row;
  return (
    <span className="lek-truncate" title={itemName(row)}>
      <Link to={links.edit(row.transactionId, useAddress())}>
        <bdi>{description || itemName(row)}</bdi>{' '}
        {description && (
          <Text span inherit c="dimmed" ml={2}>
            {transactionDescription}
          </Text>
        )}
      </Link>
    </span>
  );
}
