import { MIN_PASSWORD_LENGTH, ROLES, type Role } from '@lek/contract/roles';
import { createUsers, messageAt, type UserForm, type UsersPresenter } from '@lek/presenters';
import {
  Badge,
  Button,
  Group,
  Modal,
  NativeSelect,
  PasswordInput,
  Radio,
  Stack,
  Table,
  Text,
  TextInput,
} from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useRootState } from '../app/root-context.ts';
import { useFamily, usePresenter } from '../app/session.ts';
import { Page, Panel } from '../parts/page.tsx';
import { PersonChip } from '../parts/person.tsx';
import { Loaded, ProblemAlert } from '../parts/progress.tsx';
import { submitting } from '../parts/submitting.ts';

const ROLE_WORDS: Readonly<Record<Role, { label: string; description: string }>> = {
  viewer: { label: 'Viewer', description: 'Sees everything, and changes nothing' },
  editor: { label: 'Editor', description: 'Also enters, edits and posts' },
  admin: { label: 'Admin', description: 'Also manages users and backups' },
};

function UserFields({ presenter, form }: { presenter: UsersPresenter; form: UserForm }): ReactElement {
  const { participants } = useFamily();
  const { busy, problem } = useStore(presenter.submission.state);
  // A password cannot be brought back, so this has no undo.
  const [removing, setRemoving] = useState(false);
  return (
    <form onSubmit={submitting(presenter.save)}>
      <Stack gap="sm">
        {!form.user && (
          <TextInput
            label="Name"
            data-autofocus
            autoComplete="off"
            value={form.name}
            error={messageAt(problem, 'name')}
            onChange={(event) => presenter.change({ name: event.currentTarget.value })}
          />
        )}
        <PasswordInput
          label={form.user ? 'New password' : 'Password'}
          description={
            form.user
              ? 'Leave it empty to keep theirs. A new one signs them out everywhere.'
              : `At least ${MIN_PASSWORD_LENGTH} characters`
          }
          autoComplete="new-password"
          value={form.password}
          error={messageAt(problem, 'password')}
          onChange={(event) => presenter.change({ password: event.currentTarget.value })}
        />
        <Radio.Group label="Role" value={form.role}>
          <Stack gap={8} mt={6}>
            {ROLES.map((role) => (
              <Radio key={role} value={role} {...ROLE_WORDS[role]} onChange={() => presenter.change({ role })} />
            ))}
          </Stack>
        </Radio.Group>
        <NativeSelect
          label="Shown at first"
          data={[
            { value: '', label: 'The whole family' },
            ...participants.map(({ id, name }) => ({ value: String(id), label: `${name}’s share` })),
          ]}
          value={form.participantId ?? ''}
          onChange={({ currentTarget }) =>
            presenter.change({
              participantId: participants.find(({ id }) => String(id) === currentTarget.value)?.id ?? null,
            })
          }
        />
        <ProblemAlert problem={problem && !['name', 'password'].includes(problem.field) ? problem : null} />
        <Group gap="xs" mt="xs">
          {form.user && (
            <Button
              color="red"
              variant={removing ? 'filled' : 'subtle'}
              onClick={removing ? presenter.remove : () => setRemoving(true)}
            >
              {removing ? 'Remove for good' : 'Remove'}
            </Button>
          )}
          <Button variant="default" ml="auto" onClick={presenter.cancel}>
            Cancel
          </Button>
          <Button type="submit" loading={busy}>
            Save
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

export default function UsersScreen(): ReactElement {
  const presenter = usePresenter(createUsers);
  const form = useStore(presenter.state, (state) => state.form);
  const me = useRootState().user;
  const add = (
    <Button leftSection={<IconPlus size={16} />} onClick={() => presenter.edit(null)}>
      Add a user
    </Button>
  );
  return (
    <Page title="Users" subtitle="Who may sign in to the family server" actions={add}>
      <Loaded query={presenter.users}>
        {(users) => (
          <Panel flush>
            <Table aria-label="Users" layout="fixed" highlightOnHover>
              <Table.Thead>
                <Table.Tr>
                  <Table.Th>Name</Table.Th>
                  <Table.Th w="22%">Role</Table.Th>
                  <Table.Th visibleFrom="xs">Shown at first</Table.Th>
                  <Table.Td w={76} />
                </Table.Tr>
              </Table.Thead>
              <Table.Tbody>
                {users.map((user) => (
                  <Table.Tr key={user.id}>
                    <Table.Td>
                      <Group gap="xs" wrap="nowrap">
                        <bdi className="lek-truncate">{user.name}</bdi>
                        {user.id === me?.id && <Badge flex="none">You</Badge>}
                      </Group>
                    </Table.Td>
                    <Table.Td>{ROLE_WORDS[user.role].label}</Table.Td>
                    <Table.Td visibleFrom="xs">
                      {user.participantId ? (
                        <PersonChip id={user.participantId} />
                      ) : (
                        <Text size="sm" c="dimmed">
                          The whole family
                        </Text>
                      )}
                    </Table.Td>
                    <Table.Td ta="right">
                      <Button
                        variant="subtle"
                        size="compact-sm"
                        aria-label={`Edit ${user.name}`}
                        onClick={() => presenter.edit(user)}
                      >
                        Edit
                      </Button>
                    </Table.Td>
                  </Table.Tr>
                ))}
              </Table.Tbody>
            </Table>
          </Panel>
        )}
      </Loaded>
      <Modal opened={form !== null} onClose={presenter.cancel} title={form?.user?.name ?? 'Add a user'} centered>
        {form && <UserFields presenter={presenter} form={form} />}
      </Modal>
    </Page>
  );
}
