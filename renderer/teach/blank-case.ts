import type { SourceLanguage } from '../../core/machines/languages';

/** A new case's script, which shows how to give input in that language. */
export function blankScript(language: SourceLanguage): string[] {
  return language === 'cmm'
    ? ['$SERIAL "5", 0AH', '$RUN']
    : ['[80H] = 5', '$RUN', '$WAIT STOP', '$PRINT [81H]'];
}
