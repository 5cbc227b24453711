import { createSettleUpPresenter } from '@lek/presenters';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { usePresenter } from '../app/session.ts';
import { LinkButton } from '../parts/link.tsx';
import { Panel } from '../parts/page.tsx';
import { PaymentList } from './payment-list.tsx';

const PAYMENTS_SHOWN = 3;

export function SettleUpPanel(): ReactElement {
  const presenter = usePresenter(createSettleUpPresenter);
  const count = useStore(presenter.payments.state, ({ data }) => data?.length ?? 0);
  const more = count > 0 && (
    <LinkButton to={{ screen: 'settle' }} size="compact-xs" variant="subtle" color="gray">
      {count > PAYMENTS_SHOWN ? `All ${count} payments` : 'Other accounts'}
    </LinkButton>
  );
  return (
    <Panel title="Settle up" actions={more}>
      <PaymentList presenter={presenter} brief={PAYMENTS_SHOWN} />
    </Panel>
  );
}
