import { type Lesson, LESSON_FORMAT } from '../../core/tools/learn/lesson';

const FILES = import.meta.glob<string>('../../assets/lessons/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** In the order of their files' names. */
export const BUILT_IN_LESSONS: readonly Lesson[] = Object.values(FILES).map((file) =>
  LESSON_FORMAT.read(new TextEncoder().encode(file)),
);
