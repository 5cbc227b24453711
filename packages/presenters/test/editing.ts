import { createEditor, mainMovement } from '@lek/presenters';
import { expect } from 'vitest';
import { soon, openWindow } from './window.ts';

/** An editor in a window of its own, spoken to by names. */
export async function openEditor(ledger, options = {}, { client = ledger.client, ...surroundings } = {}) {
  const window = await openWindow(client, surroundings);
  const editor = window.show(createEditor(window.session, options));
  await expect.poll(() => editor.state.getState().phase, soon).toBe('ready');
  const { fields } = editor;
  const form = () => fields.state.getState().form;
  const nameOf = (id) => ledger.family.participants.find((person) => person.id === id).name;
  return {
    ...window,
    editor,
    fields,
    form,
    state: () => editor.state.getState(),
    type({ description, amount, account, category, split }) {
      if (description !== undefined) fields.set({ description });
      if (amount !== undefined) fields.setAmount(amount);
      if (account) fields.setAccount(mainMovement(form()).key, ledger.account(account).id);
      if (category) fields.setCategory(form().items[0].key, ledger.category(category).id);
      if (split) fields.setSplit(form().items[0].key, ledger.weights(split));
    },
    addItem(change, parts, mode = 'weights') {
      fields.addItem();
      fields.setItem(form().items.at(-1).key, {
        ...change,
        ...(parts && { split: { mode, parts: ledger.weights(parts) } }),
      });
    },
    /** Each person's paid, borne and wash. */
    preview: () =>
      Object.fromEntries(
        editor
          .read()
          .effects.map(({ participantId, paid, borne, wash }) => [nameOf(participantId), [paid, borne, wash]]),
      ),
  };
}
