import { expect, type Page } from '@playwright/test';
import { expand } from '../support/source';

/** Works the page as a user does: by what is printed on it. */
export class Student {
  constructor(private readonly page: Page) {}

  button(label: string) {
    return this.page.locator('[data-panel]').getByRole('button', { name: new RegExp(`^${label}`) });
  }

  toggle(label: string) {
    return this.page.locator('[data-panel]').getByRole('switch', { name: new RegExp(`^${label}`) });
  }

  lamp(name: string) {
    return this.page.locator(`[data-lamp="${name}"]`);
  }

  get terminal() {
    return this.page.locator('[data-terminal=emulator]');
  }

  async press(...labels: string[]) {
    for (const label of labels) await this.button(label).click();
  }

  async setData(byte: number) {
    for (let bit = 0; bit < 8; bit++) await this.toggle(`D${bit}`).setChecked(Boolean((byte >> bit) & 1));
  }

  /** The number on the address (A) or data (D) lamps. */
  read(row: 'A' | 'D') {
    return this.page.evaluate((row) => {
      const lit = (bit) =>
        document.querySelector(`[data-lamp="${row}${bit}"]`).getAttribute('data-lit') === 'true';
      return [7, 6, 5, 4, 3, 2, 1, 0].reduce((byte, bit) => 2 * byte + Number(lit(bit)), 0);
    }, row);
  }

  async sees(row: 'A' | 'D', byte: number) {
    await expect.poll(() => this.read(row)).toBe(byte);
  }

  async seesLamp(name: string, lit = true) {
    await expect(this.lamp(name)).toHaveAttribute('data-lit', String(lit));
  }

  async choose(name: string, contents: string | Buffer) {
    await this.page
      .locator('#program-file')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(contents) });
  }

  async load(code: string, name = 'test.t7') {
    await this.choose(name, expand(code));
    await expect(this.page.getByRole('heading', { name })).toBeVisible();
  }

  async goTo(activity: string) {
    await this.page.getByRole('tablist').first().getByRole('tab', { name: activity }).click();
  }

  async pick(menu: string, item: string | RegExp) {
    await this.page.getByRole('button', { name: menu, exact: true }).click();
    await this.page.locator('[role^=menuitem]').filter({ hasText: item }).click();
    await expect(this.page.getByRole('menu')).toBeHidden();
  }

  /** Sets one of the settings: a choice to a value, or a check box to true. */
  async set(name: string, value: string | true) {
    await this.page.getByRole('button', { name: 'Settings' }).click();
    if (value === true) await this.page.getByRole('checkbox', { name }).check();
    else await this.page.getByRole('combobox', { name }).selectOption(value);
    await this.page.getByRole('dialog').getByRole('button').last().click();
  }

  async startWriting() {
    await this.page.getByRole('tab', { name: 'Program' }).click();
    await this.page.getByRole('button', { name: 'Write a TeC program' }).click();
    await expect(this.page.locator('.cm-content')).toBeFocused();
  }

  async openExample(name: string) {
    await this.page.getByRole('tab', { name: 'Program' }).click();
    await this.pick('Examples', name);
    await expect(this.page.getByRole('heading', { name })).toBeVisible();
    await expect(this.page.getByText(/Loaded \d+ (bytes|words)|The program has ended\. Run/)).toBeVisible();
  }

  async restartAs(jumper: string) {
    await this.pick('Machine', new RegExp(`^\\s*${jumper}`, 'i'));
    await this.page.getByRole('button', { name: 'Power cycle now' }).click();
  }

  async setSpeed(speed: string) {
    await this.page.getByRole('combobox', { name: 'Speed' }).selectOption(speed);
  }
}
