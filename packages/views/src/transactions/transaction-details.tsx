import type { Transaction } from '@lek/domain';
import { effectsOf, links, nameIn, seriesLinks } from '@lek/presenters';
import { Button, Group, Text } from '@mantine/core';
import { IconCopy, IconPencil, IconRepeat, IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useAddress, useFamily } from '../app/session.ts';
import { LinkButton } from '../parts/link.tsx';
import { EffectsTable } from './effects-table.tsx';
import { LinesTable } from './lines-table.tsx';
import classes from './transactions.module.css';

export function TransactionDetails({
  transaction,
  onDelete,
}: {
  transaction: Transaction;
  onDelete: () => void;
}): ReactElement {
  const family = useFamily();
  const address = useAddress();
  const { id, byId, postId } = transaction;
  const effects = effectsOf(transaction, family);
  const facts = [
    `Number ${id}`,
    byId && `made by ${nameIn(family.participants, byId)}`,
    postId ? `locked in post ${postId}` : 'not posted yet',
  ];
  return (
    <div className={classes.details}>
      <LinesTable transaction={transaction} />
      {family.participants.length > 1 && effects.length > 0 && <EffectsTable effects={effects} />}
      <Group w="100%" gap={6}>
        <LinkButton size="xs" variant="default" to={links.edit(id, address)} leftSection={<IconPencil size={14} />}>
          {postId ? 'Open' : 'Edit'}
        </LinkButton>
        <LinkButton size="xs" variant="default" to={links.duplicate(id)} leftSection={<IconCopy size={14} />}>
          Duplicate
        </LinkButton>
        <LinkButton size="xs" variant="default" to={seriesLinks.repeat(id)} leftSection={<IconRepeat size={14} />}>
          Repeat
        </LinkButton>
        {!postId && (
          <Button size="xs" variant="default" leftSection={<IconTrash size={14} />} onClick={onDelete}>
            Delete
          </Button>
        )}
        <Text size="xs" c="dimmed" ml="auto" truncate>
          {facts.filter(Boolean).join(' · ')}
        </Text>
      </Group>
    </div>
  );
}
