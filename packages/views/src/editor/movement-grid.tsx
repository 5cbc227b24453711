import { DIRECTIONS } from '@lek/presenters';
import { Box, Title, VisuallyHidden } from '@mantine/core';
import type { ReactElement } from 'react';
import { useFamily } from '../app/session.ts';
import { AccountPicker } from '../parts/pickers.tsx';
import { SplitPicker } from '../parts/split-editor.tsx';
import { WordSelect } from '../parts/word-select.tsx';
import classes from './editor.module.css';
import type { FieldProps } from './field-props.ts';
import { AddLine, LineAmount, RemoveLine } from './line-parts.tsx';

const WORDS = { out: 'From', in: 'To' };

export function MovementGrid({ form, fields, reading, errors }: FieldProps): ReactElement {
  const { accounts, participants } = useFamily();
  const shared = participants.length > 1;
  return (
    <div>
      <Title order={2} fz="md" mb={6}>
        How it was paid
      </Title>
      <Box className={classes.scroller} hidden={form.movements.length === 0}>
        <table className={classes.grid} style={{ minWidth: 520, maxWidth: 720 }}>
          <thead>
            <tr>
              <th style={{ width: 84 }}>Money</th>
              <th>Account</th>
              <th style={{ width: 110, textAlign: 'right' }}>Amount</th>
              {shared && <th>Whose money</th>}
              <th style={{ width: 34 }}>
                <VisuallyHidden>Remove</VisuallyHidden>
              </th>
            </tr>
          </thead>
          <tbody data-lines="movements">
            {form.movements.map((line, index) => {
              const { key } = line;
              const name = `Account ${index + 1}`;
              const owners = accounts.find(({ id }) => id === line.accountId)?.owners;
              return (
                <tr key={key}>
                  <td>
                    <WordSelect
                      size="xs"
                      values={DIRECTIONS}
                      aria-label={`${name} from or to`}
                      words={WORDS}
                      value={line.direction}
                      onChange={(direction) => fields.setMovement(key, { direction })}
                    />
                  </td>
                  <td>
                    <AccountPicker
                      size="xs"
                      aria-label={name}
                      value={line.accountId}
                      error={errors[`movements.${key}.accountId`]}
                      onChange={(id) => fields.setAccount(key, id)}
                    />
                  </td>
                  <td>
                    <LineAmount
                      label={`${name} amount`}
                      line={line}
                      reading={reading}
                      error={errors[`movements.${key}.amount`]}
                      onChange={(amount) => fields.setMovement(key, { amount })}
                    />
                  </td>
                  {shared && (
                    <td>
                      <SplitPicker
                        size="xs"
                        label={`${name} whose money`}
                        placeholder="Its owners’"
                        value={line.weights ?? owners ?? null}
                        onChange={(weights) => fields.setMovement(key, { weights })}
                      />
                    </td>
                  )}
                  <td>
                    <RemoveLine label={`Remove account ${index + 1}`} onClick={() => fields.removeMovement(key)} />
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </Box>
      <AddLine lines="movements" onAdd={fields.addMovement}>
        Add an account
      </AddLine>
    </div>
  );
}
