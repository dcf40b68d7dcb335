import { MediaQuery } from 'svelte/reactivity';
import { workbench } from '../workbench.svelte';

const systemIsDark = new MediaQuery('prefers-color-scheme: dark');

/** Reactive. */
export function isDark(): boolean {
  const { theme } = workbench.settings;
  return theme === 'system' ? systemIsDark.current : theme === 'dark';
}
