import { expect, type Locator, type Page } from '@playwright/test';

/** What is around every screen: the sidebar, the top bar and the notices. */
export class AppWindow {
  readonly page: Page;
  readonly notice: Locator;

  constructor(page: Page) {
    this.page = page;
    this.notice = page.getByRole('status', { name: 'Notices' });
  }

  async goTo(screen: string): Promise<void> {
    const screens = this.page.getByRole('navigation', { name: 'Screens' });
    const link = screens.getByRole('link', { name: screen, exact: true });
    await expect(screens).toBeVisible();
    if (!(await link.isVisible())) await screens.getByRole('button', { name: 'More' }).click();
    await link.click();
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(screen);
  }

  /** An account's line in the sidebar, with its balance. */
  account(name: string): Locator {
    return this.page
      .getByRole('navigation', { name: 'Accounts' })
      .getByRole('link')
      .filter({ has: this.page.getByText(name, { exact: true }) });
  }

  async command(name: string): Promise<void> {
    await this.page.keyboard.press('ControlOrMeta+k');
    const commands = this.page.getByRole('dialog', { name: 'Commands' });
    await commands.getByRole('textbox').fill(name);
    await expect(commands.locator('[data-selected]')).toHaveText(name);
    await this.page.keyboard.press('Enter');
    await expect(commands).toBeHidden();
  }

  async fromSettings(item: string): Promise<void> {
    await this.page.getByRole('button', { name: 'Settings' }).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  undo(): Promise<void> {
    return this.page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
  }

  redo(): Promise<void> {
    return this.page.getByRole('banner').getByRole('button', { name: 'Redo' }).click();
  }

  /** Opens this screen again in a window of its own, by the link at the top. */
  async openInNewWindow(): Promise<Page> {
    const opened = this.page.context().waitForEvent('page');
    await this.page.getByRole('link', { name: 'Open in a new window' }).click();
    return opened;
  }

  async showShareOf(person: string): Promise<void> {
    await this.page.getByRole('button', { name: /^Showing:/ }).click();
    await this.page.getByRole('menuitem', { name: person, exact: true }).click();
  }
}

/** Chooses in one of the fields that suggest as you type. */
export async function choose(field: Locator, name: string): Promise<void> {
  await field.fill(name);
  await field.press('Tab');
  await expect(field).toHaveValue(name);
}
