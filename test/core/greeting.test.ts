import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GreetingFilter, IPL_GREETING } from '../../core/tools/usb/greeting';

test('greetings that follow each other become one, however the bytes arrive, and nothing else is touched', () => {
  const greeting = `\r\n${IPL_GREETING}\r\n`;
  const sent = Buffer.from(`${greeting.repeat(3)}é${greeting.repeat(2)}KERNEL`);
  fc.assert(
    fc.property(fc.array(fc.nat(sent.length)), (cuts) => {
      const greetings = new GreetingFilter();
      const ends = [...cuts.sort((a, b) => a - b), sent.length];
      const shown = [];
      ends.forEach((end, i) => {
        const { undone, bytes } = greetings.filter(sent.subarray(ends[i - 1] ?? 0, end));
        shown.splice(shown.length - undone, undone, ...bytes);
      });
      expect(Buffer.from(shown).toString()).toBe(`${greeting}é${greeting}KERNEL`);
    }),
  );
});
