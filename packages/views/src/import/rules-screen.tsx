import type { ImportRule } from '@lek/domain';
import { createRulesPresenter, nameIn, type RulesPresenter } from '@lek/presenters';
import { ActionIcon, Button, Group, Table, Text } from '@mantine/core';
import { IconPencil, IconPlus, IconTrash, IconWand } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useFamily, usePresenter } from '../app/session.ts';
import { Empty } from '../parts/empty.tsx';
import { Page, Panel } from '../parts/page.tsx';
import { Loaded } from '../parts/progress.tsx';
import { SplitLabel } from '../parts/split-bar.tsx';
import { RuleDialog } from './rule-dialog.tsx';

function RulesTable({ presenter, rules }: { presenter: RulesPresenter; rules: readonly ImportRule[] }): ReactElement {
  const { accounts, categories } = useFamily();
  const faint = (words: string): ReactElement => (
    <Text span inherit c="dimmed">
      {words}
    </Text>
  );
  if (rules.length === 0) {
    return (
      <Empty icon={IconWand} title="No rules yet">
        Add one here, or with the wand beside a row while importing. Without a rule, a row is filed like the last one
        from the same shop.
      </Empty>
    );
  }
  return (
    <Table.ScrollContainer minWidth={560} type="native">
      <Table horizontalSpacing="md">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>When the description holds</Table.Th>
            <Table.Th>Account</Table.Th>
            <Table.Th>Category</Table.Th>
            <Table.Th colSpan={2}>For whom</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rules.map((rule) => (
            <Table.Tr key={rule.id}>
              <Table.Td style={{ overflowWrap: 'anywhere' }}>{rule.text}</Table.Td>
              <Table.Td>{rule.accountId ? nameIn(accounts, rule.accountId) : faint('Any')}</Table.Td>
              <Table.Td>{nameIn(categories, rule.categoryId)}</Table.Td>
              <Table.Td>{rule.split ? <SplitLabel weights={rule.split} /> : faint('As usual')}</Table.Td>
              <Table.Td>
                <Group gap={2} justify="end" wrap="nowrap">
                  <ActionIcon aria-label={`Edit the rule for ${rule.text}`} onClick={() => presenter.edit(rule)}>
                    <IconPencil size={16} />
                  </ActionIcon>
                  <ActionIcon
                    aria-label={`Delete the rule for ${rule.text}`}
                    onClick={() => void presenter.remove(rule)}
                  >
                    <IconTrash size={16} />
                  </ActionIcon>
                </Group>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}

export default function RulesScreen(): ReactElement {
  const presenter = usePresenter(createRulesPresenter);
  const add = (
    <Button leftSection={<IconPlus size={16} />} onClick={presenter.add}>
      New rule
    </Button>
  );
  return (
    <Page
      title="Import rules"
      subtitle="They file new rows from the bank. Where several fit, the longest text wins."
      actions={add}
    >
      <Panel flush>
        <Loaded query={presenter.rules}>{(rules) => <RulesTable presenter={presenter} rules={rules} />}</Loaded>
      </Panel>
      <RuleDialog presenter={presenter} />
    </Page>
  );
}
