import { expect, test } from 'vitest';
import { menuTemplate } from '../../electron/menu-template';
import { nextZoom } from '../../electron/zoom';

function labels(language: 'en' | 'ja', isMac: boolean) {
  const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.submenu ?? [])]);
  return flatten(menuTemplate((en, ja) => ({ en, ja })[language], { choose() {}, zoom() {} }, isMac))
    .filter(({ type, label }) => type !== 'separator' && label !== 'TeC7 Workbench')
    .map(({ label }) => label);
}

test.each([false, true])('every menu item is labelled in both languages (macOS: %s)', (isMac) => {
  expect(labels('en', isMac).length).toBeGreaterThan(15);
  for (const label of labels('en', isMac)) expect(label).toMatch(/^[ -~…]+$/);
  for (const label of labels('ja', isMac)) expect(label).toMatch(/[ぁ-ヶ一-龠]/);
});

test('zoom stops at both ends, and finds its steps from any factor', () => {
  expect([nextZoom(3, 'in'), nextZoom(0.5, 'out')]).toEqual([3, 0.5]);
  expect([nextZoom(1.7499999, 'in'), nextZoom(2.07, 'out'), nextZoom(2, 'reset')]).toEqual([2, 2, 1]);
});
