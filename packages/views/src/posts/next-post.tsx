import { links, type PostPreview, type PostsPresenter } from '@lek/presenters';
import { Box, Button, Group, Stack, Table, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useFormat } from '../app/session.ts';
import { Amount, Standing } from '../parts/amount.tsx';
import { Headline } from '../parts/headline.tsx';
import { Link } from '../parts/link.tsx';
import { Panel } from '../parts/page.tsx';
import { PersonChip } from '../parts/person.tsx';
import { Loaded, ProblemAlert, Working } from '../parts/progress.tsx';
import { DateInput } from '../parts/typed-inputs.tsx';

function Preview({ preview }: { preview: PostPreview }): ReactElement {
  const { through, count, taken, income, spending, people } = preview;
  const format = useFormat();
  if (count === 0) {
    return (
      <Text size="sm" c="dimmed">
        Nothing is waiting up to {format.date(through)}. Enter the week’s receipts, then come back.
      </Text>
    );
  }
  const upTo = { dates: { to: through } };
  return (
    <>
      <Group gap="8px 40px">
        <Headline label="It takes">
          <Link to={links.transactions(taken)}>{format.count(count, 'transaction')}</Link>
        </Headline>
        <Headline label="Spending">
          <Amount value={spending} currency to={links.summary(taken)} />
        </Headline>
        <Headline label="Income">
          <Amount value={income} currency to={links.summary(taken)} />
        </Headline>
      </Group>
      <Box style={{ overflowX: 'auto' }}>
        <Table aria-label="Where it leaves everyone" horizontalSpacing={6}>
          <Table.Thead>
            <Table.Tr>
              <Table.Th>Where it leaves</Table.Th>
              <Table.Th ta="right" visibleFrom="xs">
                Change
              </Table.Th>
              <Table.Th ta="right">Net worth</Table.Th>
              <Table.Th ta="right">With the family</Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {people.map(({ person: { id }, change, netWorth, wash }) => (
              <Table.Tr key={id}>
                <Table.Th scope="row" fw={400} w="35%" maw={0}>
                  <PersonChip id={id} />
                </Table.Th>
                <Table.Td ta="right" visibleFrom="xs">
                  <Amount value={change} flow to={links.transactions({ ...taken, participantId: id })} />
                </Table.Td>
                <Table.Td ta="right">
                  <Amount value={netWorth} to={links.summary(upTo)} />
                </Table.Td>
                <Table.Td ta="right">
                  <Standing wash={wash} to={links.transactions({ ...upTo, participantId: id })} />
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Box>
    </>
  );
}

export function NextPost({ presenter }: { presenter: PostsPresenter }): ReactElement {
  const { through } = useStore(presenter.form);
  const { busy, problem } = useStore(presenter.posting.state);
  const count = useStore(presenter.preview.state, ({ data }) => data?.count ?? 0);
  const format = useFormat();
  return (
    <Panel title="The next post">
      <Stack>
        <Group align="start" justify="space-between" gap="xs" wrap="nowrap">
          <DateInput
            label="Up to and including"
            w={160}
            value={through}
            error={through.trim() === '' ? 'Give a date' : undefined}
            onChange={presenter.setThrough}
          />
          <Button
            mt={22}
            flex="none"
            disabled={count === 0}

            onClick={() => void presenter.post()}
          >
            {count === 0 ? 'Post' : `Post ${format.count(count, 'transaction')}`}
          </Button>
        </Group>
        {busy && <Working label="Posting…" />}
        <ProblemAlert problem={problem} />
        <Loaded query={presenter.preview}>{(preview) => preview && <Preview preview={preview} />}</Loaded>
      </Stack>
    </Panel>
  );
}
