import type { Currency } from '@lek/domain';
import { createFamilyForm, type SaveFamily } from '@lek/presenters';
import { Button } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useRoot } from '../app/root-context.ts';
import { FamilyFormView } from './family-form.tsx';
import { Frame } from './frame.tsx';

export default function EmptyLedgerScreen({ currency }: { currency: Currency }): ReactElement {
  const root = useRoot();
  const save: SaveFamily = (_currency, family) => root.setUpFamily(family);
  const [form] = useState(() => createFamilyForm(root.environment, save, currency));
  return (
    <Frame title="Set up your family" lead={`This ledger is in ${currency}, and has nobody in it yet.`}>
      <FamilyFormView form={form} action="Save the family">
        <Button variant="subtle" color="gray" onClick={root.enterEmpty}>
          Skip this
        </Button>
      </FamilyFormView>
    </Frame>
  );
}
