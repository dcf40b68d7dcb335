import { app } from 'electron';
import type { Settings } from '../core/protocol/settings';
import { languageOf } from '../core/text/language';

export type Translate = (en: string, ja: string) => string;

export function translatorFor({ language }: Settings): Translate {
  return (en, ja) => ({ en, ja })[language === 'system' ? languageOf(app.getLocale()) : language];
}
