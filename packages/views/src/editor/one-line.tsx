import { mainMovement, readSplit, splitOf } from '@lek/presenters';
import type { ReactElement } from 'react';
import { useFamily, useSession } from '../app/session.ts';
import { AccountPicker, CategoryPicker } from '../parts/pickers.tsx';
import { SplitPicker } from '../parts/split-editor.tsx';
import { AmountInput } from '../parts/typed-inputs.tsx';
import type { FieldProps } from './field-props.ts';

/** The usual case: an amount and an account, with a category or a second account. */
export function OneLine({ form, fields, reading, errors }: FieldProps): ReactElement | null {
  const session = useSession();
  const family = useFamily();
  const main = mainMovement(form);
  if (!main) return null;
  const [item] = form.items;
  const split = item && splitOf(item, form, family);

  return (
    <>
      <AmountInput
        label="Amount"
        value={main.amount}
        error={errors[`movements.${main.key}.amount`]}
        onChange={fields.setAmount}
      />
      {[main, ...form.movements.filter((line) => line !== main)].map(({ key, accountId, direction }) => (
        <AccountPicker
          key={key}
          label={direction === 'out' ? 'From account' : 'To account'}
          value={accountId}
          error={errors[`movements.${key}.accountId`]}
          onChange={(id) => fields.setAccount(key, id)}
        />
      ))}
      {item && (
        <CategoryPicker
          label="Category"
          placeholder="Choose or add"
          value={item.categoryId}
          error={errors[`items.${item.key}.categoryId`]}
          onChange={(id) => fields.setCategory(item.key, id)}
          onCreate={(name) => fields.addCategory(item.key, name)}
        />
      )}
      {item && split && family.participants.length > 1 && (
        <SplitPicker
          label="For whom"
          showLabel
          value={readSplit(split, undefined, session).value ?? null}
          amount={reading.amounts.of.get(item)}
          error={reading.problems[`items.${item.key}.split`]}
          onChange={(weights) => fields.setSplit(item.key, weights)}
        />
      )}
    </>
  );
}
