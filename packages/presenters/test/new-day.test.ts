import { createBudgetsPresenter, createEditor, createPostsPresenter, createSettleUpPresenter } from '@lek/presenters';
import { expect, it } from 'vitest';
import { family, loaded, openWindow, soon } from './window.ts';

it('moves the dates that were only offered when the year ends, and none that was typed or is being typed under', async () => {
  const now = new Date(2025, 11, 31, 23, 59);
  const { session, show } = await openWindow((await family()).client, { now });
  const [blank, begun] = [show(createEditor(session)), show(createEditor(session))];
  const [posts, typedPosts] = [show(createPostsPresenter(session)), show(createPostsPresenter(session))];
  const [settle, budgets] = [show(createSettleUpPresenter(session)), show(createBudgetsPresenter(session))];
  const dateIn = (editor) => editor.fields.state.getState().form.date;
  begun.fields.set({ description: 'Fireworks' });
  typedPosts.setThrough('12/24/2025');
  budgets.type((await loaded(budgets.sheet)).data.groups[0].rows[0], '30');

  now.setMinutes(60);
  await expect.poll(() => session.state.getState().today, soon).toBe('2026-01-01');
  expect([dateIn(blank), posts.form.getState().through, settle.state.getState().dateText]).toEqual(
    Array(3).fill('1/1/2026'),
  );
  expect([dateIn(begun), typedPosts.form.getState().through]).toEqual(['12/31/2025', '12/24/2025']);
  expect((await loaded(budgets.sheet)).data.from).toBe('2025-12');
  expect(budgets.state.getState().typed.size).toBe(1);
  begun.clear();
  expect(dateIn(begun)).toBe('1/1/2026');
});
