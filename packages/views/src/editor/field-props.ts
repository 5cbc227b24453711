import type { FieldMessages, Fields, FormReading, TransactionForm } from '@lek/presenters';

/** What each part of the form is drawn from. */
export interface FieldProps {
  form: TransactionForm;
  fields: Fields;
  reading: FormReading;
  /** The reading's problems, once it is time to show them. */
  errors: FieldMessages;
}
