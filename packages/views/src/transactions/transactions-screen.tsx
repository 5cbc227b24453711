import type { ReactElement } from 'react';
import { Page } from '../parts/page.tsx';

export default function TransactionsScreen(): ReactElement {
  return <Page title="Transactions" />;
}
