import type { SubmitEvent } from 'react';

/** A form's `onSubmit`, which keeps the browser from loading another page. */
export function submitting(save: () => unknown): (event: SubmitEvent) => void {
  return (event) => {
    event.preventDefault();
    save();
  };
}
