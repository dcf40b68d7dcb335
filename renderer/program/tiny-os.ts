// The example that is a whole folder. Its files are loaded only when it is chosen.
import type { NamedFile } from '../../core/parts/asm/assembly';

const TEXTS = import.meta.glob<string>('../../assets/projects/tiny-os/**/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const TINY_OS_FILES: NamedFile[] = Object.entries(TEXTS).map(([path, text]) => ({
  name: path.replace(/.*\/tiny-os\//, ''),
  bytes: new TextEncoder().encode(text),
}));
