import type { ReactElement } from 'react';
import { Page } from '../parts/page.tsx';

export default function NewTransactionScreen(): ReactElement {
  return <Page title="New transaction" />;
}
